package org.limitset.engine.internal.distribution;

import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.study.BootstrapPlan;

/**
 * One bootstrap replicate of the events.
 *
 * @param number which, from 0
 * @param repeats how often each event is drawn
 * @param margins the replicate's margins
 * @param plan the bootstrap that it belongs to
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record Resample(int number, int[] repeats, Margins margins, BootstrapPlan plan) {}
