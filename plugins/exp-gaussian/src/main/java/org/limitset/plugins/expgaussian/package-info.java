/**
 * The exponential-Gaussian gauge, which spans separate and joint extremes.
 * It builds on the families named gaussian and exp, and adds the closed form for pairs.
 */
@NullMarked
package org.limitset.plugins.expgaussian;

import org.jspecify.annotations.NullMarked;
