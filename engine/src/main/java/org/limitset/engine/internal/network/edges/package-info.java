/**
 * Fits the edges' gauges, and chooses the tail shape that they share.
 */
@NullMarked
package org.limitset.engine.internal.network.edges;

import org.jspecify.annotations.NullMarked;
