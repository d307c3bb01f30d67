/**
 * Finds plugins on the class path and in folders.
 * It knows none of them by class.
 */
@NullMarked
package org.limitset.engine.internal.plugins;

import org.jspecify.annotations.NullMarked;
