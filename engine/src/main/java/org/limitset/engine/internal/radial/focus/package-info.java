/**
 * The focused estimator, which answers a query on the stations it names however large the network is.
 * It fits a gamma tail to the query's own radius, between the graph's marginal gauge and joint extremes.
 */
@NullMarked
package org.limitset.engine.internal.radial.focus;

import org.jspecify.annotations.NullMarked;
