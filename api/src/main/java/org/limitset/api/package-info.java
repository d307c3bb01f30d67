/**
 * The five kinds of plugin, and the few values that pass between them and the engine.
 * A plugin JAR needs this package and nothing else.
 */
@NullMarked
package org.limitset.api;

import org.jspecify.annotations.NullMarked;
