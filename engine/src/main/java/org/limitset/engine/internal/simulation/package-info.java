/**
 * Simulated events: points in the tail, and event sets of many years.
 * Both are streamed, and draw from the same rays that the joint estimator sums over.
 */
@NullMarked
package org.limitset.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
