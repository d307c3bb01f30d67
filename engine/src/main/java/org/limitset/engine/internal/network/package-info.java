/**
 * The network model: one distribution on exponential margins, whose graph's edges have the gauges and whose vine adds the
 * dependence that the graph leaves out.
 */
@NullMarked
package org.limitset.engine.internal.network;

import org.jspecify.annotations.NullMarked;
