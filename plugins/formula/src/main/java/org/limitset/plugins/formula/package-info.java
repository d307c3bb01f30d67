/**
 * A gauge that a study writes out as arithmetic.
 * The text is parsed into a tree of numbers and operations, and can run no code.
 */
@NullMarked
package org.limitset.plugins.formula;

import org.jspecify.annotations.NullMarked;
