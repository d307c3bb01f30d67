/**
 * The probability of a region under a vine, and events within one, by importance sampling.
 */
@NullMarked
package org.limitset.engine.internal.network.integral;

import org.jspecify.annotations.NullMarked;
