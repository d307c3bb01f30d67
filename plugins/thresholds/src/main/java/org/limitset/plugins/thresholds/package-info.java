/**
 * Estimators of the radial threshold r₀(w).
 * They are a kernel smoother, overlapping boxes, and a scaled pilot gauge for large networks.
 */
@NullMarked
package org.limitset.plugins.thresholds;

import org.jspecify.annotations.NullMarked;
