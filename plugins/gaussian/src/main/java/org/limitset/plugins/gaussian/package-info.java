/**
 * The Gaussian gauge in any dimension.
 * It has analytic gradients and exact marginals.
 */
@NullMarked
package org.limitset.plugins.gaussian;

import org.jspecify.annotations.NullMarked;
