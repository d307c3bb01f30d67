package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.limitset.engine.internal.network.vine.Observations;

/**
 * A fitted clique, and how well its family predicts events that it was not fitted to.
 *
 * @param edges the fit to all events
 * @param nll the sum over its pairs
 * @param runs the tail score of each run of events, under the fit to the half of the record that the run is not in
 * @param shared how many parameters of a tail shape were fitted too, in common with the other cliques of its family
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record ScoredClique(CliqueEdges edges, double nll, double[] runs, int shared) {
    /** The halves alternate in runs of about a year, so that the floods of one wet spell are not both fitted and predicted. */
    private static final int RUN = 60;

    /** Returns the tail score of a clique, run by run. */
    static double[] runs(Candidate candidate, int[] stations, Observations events, Bins bins) {
        int length = Math.max(1, Math.min(RUN, (events.size() - 1) / 20));
        int[][] cells = Arrays.stream(stations).mapToObj(events::cells).toArray(int[][]::new);
        List<int[]> pairs = CliqueEdges.positions(stations.length);
        IntFunction<List<double[]>> counts = run -> pairs.stream()
                .map(pair -> bins.count(
                        cells[pair[0]],
                        cells[pair[1]],
                        events.weights(),
                        run * length,
                        Math.min(events.size(), (run + 1) * length)))
                .toList();
        int runs = (events.size() - 1) / length + 1;
        double[][][] halves = new double[2][pairs.size()][bins.entries()];
        for (int run = 0; run < runs; run++) {
            List<double[]> own = counts.apply(run);
            double[][] half = halves[run % 2];
            Arrays.setAll(half, p -> MathArrays.ebeAdd(half[p], own.get(p)));
        }
        List<Candidate.Fitted> fits = Arrays.stream(halves)
                .map(half -> candidate.fit(Arrays.stream(half).map(Counts::new).toList()))
                .toList();
        return IntStream.range(0, runs)
                .mapToDouble(run -> fits.get(1 - run % 2)
                        .score(counts.apply(run).stream().map(Counts::new).toList()))
                .toArray();
    }
}
