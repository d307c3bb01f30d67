package org.limitset.engine.result;

import java.util.List;
import java.util.Map;

/**
 * The outcome of a block bootstrap. Parameters have 90% highest-density intervals, and probabilities and χ have 95%
 * percentile intervals.
 *
 * @param replicates how many were run
 * @param failures why each failed replicate failed, by its number from 0
 * @param a the gamma shape per station
 * @param parameters each clique's parameters, in the order of the fit
 * @param perEvent each query's probability per event, by its name
 * @param empiricalChi the empirical χ, in the order of the model's χ points
 * @param modelChi the model's χ, likewise
 * @param warnings reasons to doubt the intervals
 * @param returnLevels each flow, in the order of the model's return levels
 * @param totals each sum of flows, in the order asked for
 * @param designs for each design flood, its most likely point and then each point of its curve, as a flow per station
 */
public record Bootstrap(
        int replicates,
        Map<Integer, String> failures,
        Draws a,
        List<Map<String, Draws>> parameters,
        Map<String, Draws> perEvent,
        List<Draws> empiricalChi,
        List<Draws> modelChi,
        List<String> warnings,
        List<Draws> returnLevels,
        List<Draws> totals,
        List<List<List<Draws>>> designs) {

    /** Creates an outcome with no intervals for flows. */
    public Bootstrap(
            int replicates,
            Map<Integer, String> failures,
            Draws a,
            List<Map<String, Draws>> parameters,
            Map<String, Draws> perEvent,
            List<Draws> empiricalChi,
            List<Draws> modelChi,
            List<String> warnings) {
        this(
                replicates,
                failures,
                a,
                parameters,
                perEvent,
                empiricalChi,
                modelChi,
                warnings,
                List.of(),
                List.of(),
                List.of());
    }
}
