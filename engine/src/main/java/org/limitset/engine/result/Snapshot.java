package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import org.limitset.engine.study.Study;

/**
 * All that is needed to have a model again without refitting it.
 *
 * @param study what was asked for
 * @param events what it was fitted to
 * @param margins the tails; none for data on the exponential scale
 * @param fit the gauges
 * @param thresholds r₀ at each exceedance, by its row in the events
 * @param warnings what a user of the model should know
 */
public record Snapshot(
        Study study,
        Events events,
        List<MarginFit> margins,
        GaugeFit fit,
        Map<Integer, Double> thresholds,
        List<String> warnings) {}
