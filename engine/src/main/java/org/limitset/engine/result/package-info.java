/**
 * What the engine hands back.
 * These are immutable values.
 */
@NullMarked
package org.limitset.engine.result;

import org.jspecify.annotations.NullMarked;
