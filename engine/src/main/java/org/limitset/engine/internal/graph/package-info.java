/**
 * The block graph of the stations, and the gauge that it builds from its cliques' gauges.
 * Marginal gauges and groups of joint extremes follow from the graph too.
 */
@NullMarked
package org.limitset.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
