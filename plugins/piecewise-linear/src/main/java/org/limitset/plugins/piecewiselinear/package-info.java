/**
 * The piecewise-linear gauge: a limit set of flat faces over a lattice of angles.
 * It need not be convex, so its marginals take a linear programme per cell.
 */
@NullMarked
package org.limitset.plugins.piecewiselinear;

import org.jspecify.annotations.NullMarked;
