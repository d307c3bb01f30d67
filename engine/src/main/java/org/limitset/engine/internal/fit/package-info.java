/**
 * The truncated gamma model for the radii of exceedances, fitted by maximum likelihood.
 * It alone decides whether a fit has converged.
 */
@NullMarked
package org.limitset.engine.internal.fit;

import org.jspecify.annotations.NullMarked;
