/**
 * Event sets: years of simulated events, their dates, and what is counted in them.
 * They are streamed, and neither threads nor the events that are left out change those that are kept.
 */
@NullMarked
package org.limitset.engine.internal.simulation;

import org.jspecify.annotations.NullMarked;
