/**
 * What the engine hands back: immutable values with no behaviour of their own.
 * An undefined number is NaN. Later releases may add components, and will keep the constructors that exist.
 */
@NullMarked
package org.limitset.engine.result;

import org.jspecify.annotations.NullMarked;
