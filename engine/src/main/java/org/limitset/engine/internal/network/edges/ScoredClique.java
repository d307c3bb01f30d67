package org.limitset.engine.internal.network.edges;

import java.util.List;
import org.limitset.engine.internal.network.vine.Observations;

/**
 * A fitted clique, and how well its gauge predicts events that it was not fitted to.
 *
 * @param edges the fit to all events
 * @param nll the sum over its pairs
 * @param runs the tail score of each run of events, under the fit to the half of the record that the run is not in
 * @param shared how many parameters of a tail shape were fitted too, in common with the other cliques of its family
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record ScoredClique(CliqueEdges edges, double nll, double[] runs, int shared) {

    /** Returns the tail score run by run. Its sum is {@link CliqueFitter#heldOut}. */
    static double[] runs(
            Candidate candidate, List<PairCounts> counts, Observations events, List<int[]> entries, Bins bins) {
        List<double[]> fits = List.of(0, 1).stream()
                .map(half -> candidate.fit(
                        counts.stream().map(pair -> pair.halves()[half]).toList()))
                .toList();
        double[] scores = new double[PairCounts.run(events, events.size() - 1) + 1];
        for (int from = 0, to = 0; from < events.size(); from = to) {
            int run = PairCounts.run(events, from);
            double[][] tables = new double[entries.size()][bins.entries()];
            for (; to < events.size() && PairCounts.run(events, to) == run; to++) {
                for (int p = 0; p < tables.length; p++) {
                    if (entries.get(p)[to] >= 0) {
                        tables[p][entries.get(p)[to]] += events.weights()[to];
                    }
                }
            }
            scores[run] = candidate.score(fits.get(1 - PairCounts.half(events, from)), List.of(tables));
        }
        return scores;
    }
}
