package org.limitset.engine.internal.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.network.vine.Observations;

/** Fits any family to a clique, by the product of its pairs' likelihoods. Each shape's search begins where a neighbour's ended. */
final class Tangents implements CliqueFitter {
    private static final int SCATTERED = 9;

    private final EdgeFamily family;
    private final List<Counts> counts;
    private final Bins bins;
    private final Minimiser minimiser;
    private final List<int[]> pairs;
    private final double[] correlations;
    private final Points complete;
    private final List<Supplier<Tangent>> tangents;

    Tangents(
            EdgeFamily family,
            int[] stations,
            Observations events,
            List<Counts> counts,
            Bins bins,
            Minimiser minimiser) {
        this.family = family;
        this.counts = counts;
        this.bins = bins;
        this.minimiser = minimiser;
        double[][] columns =
                Arrays.stream(stations).mapToObj(events::exponential).toArray(double[][]::new);
        double[][] tails = Arrays.stream(columns)
                .map(column ->
                        Arrays.stream(column).map(TreeLearning::upperHalf).toArray())
                .toArray(double[][]::new);
        this.pairs = CliqueEdges.positions(stations.length);
        this.correlations = pairs.stream()
                .mapToDouble(pair -> Math.max(0, Math.min(0.9995, Correlation.shared(tails[pair[0]], tails[pair[1]]))))
                .toArray();
        this.complete = Gaps.complete(Points.ofColumns(columns, events.weights()));
        this.tangents = IntStream.range(0, family.rows() * family.columns())
                .<Supplier<Tangent>>mapToObj(shape -> new Lazy<>(() -> search(shape)))
                .toList();
    }

    @Override
    public Candidate under(int shape) {
        return tangents.get(shape).get();
    }

    private Tangent search(int shape) {
        CliqueForm form = family.under(shape);
        List<double[]> starts = new ArrayList<>(
                complete.size() < BlockGraph.FEWEST_SHARED ? List.of(form.declaredStart()) : form.starts(complete));
        int first = family.rows() / 2 * family.columns();
        if (shape != first) {
            starts.set(
                    0,
                    tangents.get(shape % family.columns() > 0 ? shape - 1 : first)
                            .get()
                            .centre());
        }
        return Tangent.atEstimate(
                new PairTables(form, pairs, values -> family.member(shape, values, pairs, correlations), bins),
                minimiser,
                shape == first ? scattered(form, starts) : starts,
                counts);
    }

    /**
     * Adds starts for a family so flexible that it is penalised. The margins absorb any linear term of g, which leaves such a
     * family plateaus on which a search comes to rest.
     */
    private static List<double[]> scattered(CliqueForm form, List<double[]> starts) {
        double[] first = starts.get(0);
        SplittableRandom random = new SplittableRandom(1);
        return Stream.concat(
                        starts.stream(),
                        Stream.generate(() -> IntStream.range(0, first.length)
                                        .mapToDouble(k ->
                                                form.parameters().get(k).clamp(first[k] * random.nextDouble(0.7, 1.3)))
                                        .toArray())
                                .limit(form.penalty(first) > 0 ? SCATTERED : 0)
                                .filter(form::admits))
                .toList();
    }
}
