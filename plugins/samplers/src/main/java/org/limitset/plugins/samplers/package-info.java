/**
 * Distributions for the angles of exceedances.
 * They are the observed angles, those smoothed, and the density that a gauge implies.
 */
@NullMarked
package org.limitset.plugins.samplers;

import org.jspecify.annotations.NullMarked;
