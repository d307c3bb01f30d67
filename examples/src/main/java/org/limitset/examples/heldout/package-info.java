/**
 * Judges fitted models on the years of a real record that they were not fitted to.
 */
@NullMarked
package org.limitset.examples.heldout;

import org.jspecify.annotations.NullMarked;
