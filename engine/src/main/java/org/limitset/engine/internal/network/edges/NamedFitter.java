package org.limitset.engine.internal.network.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.network.vine.Observations;

/** Fits a named family to a clique, by the product of its pairs' likelihoods. */
public final class NamedFitter implements CliqueFitter {
    private static final List<TailShape> SHAPES = DoubleStream.of(2.4, 1.7, 1.2, 0.85, 0.6, 0.4, 0.25, 0.12, 0)
            .mapToObj(angular -> new TailShape(Optional.empty(), angular))
            .toList();

    private static final int SCATTERED = 4;

    private final int[] stations;
    private final List<String> names;
    private final CliqueForm form;
    private final List<double[]> kappas = new ArrayList<>();
    private final List<Tangent> tangents = new ArrayList<>();

    /** Finds the estimate under every shape, each search beginning where the last one ended. */
    public NamedFitter(
            int[] stations,
            List<String> names,
            NamedGauge gauge,
            Observations events,
            List<PairCounts> counts,
            Bins bins,
            Minimiser minimiser) {
        this.stations = stations;
        this.names = names;
        this.form = gauge.form();
        double[][] columns =
                Arrays.stream(stations).mapToObj(events::exponential).toArray(double[][]::new);
        double[][] tails = Arrays.stream(columns)
                .map(column ->
                        Arrays.stream(column).map(TreeLearning::upperHalf).toArray())
                .toArray(double[][]::new);
        List<int[]> pairs = CliqueEdges.positions(stations.length);
        double[] correlations = pairs.stream()
                .mapToDouble(pair -> Correlation.shared(tails[pair[0]], tails[pair[1]]))
                .map(EdgeCopula.RHO::clamp)
                .toArray();
        Points complete = Gaps.complete(Points.ofColumns(columns, events.weights()));
        List<double[]> starts = new ArrayList<>(
                complete.size() < BlockGraph.FEWEST_SHARED ? List.of(form.declaredStart()) : form.starts(complete));
        List<double[]> all = counts.stream().map(PairCounts::all).toList();
        for (TailShape shape : SHAPES) {
            double[] powers = Arrays.stream(correlations)
                    .map(r -> gauge.kappa().orElse(shape.kappa(r)))
                    .toArray();
            boolean same = !kappas.isEmpty() && Arrays.equals(powers, kappas.get(0));
            Tangent tangent = same
                    ? tangents.get(0)
                    : Tangent.atEstimate(
                            new PairTables(form, pairs, powers, bins),
                            minimiser,
                            kappas.isEmpty() ? scattered(starts) : starts,
                            all);
            starts.set(0, tangent.centre());
            kappas.add(powers);
            tangents.add(tangent);
        }
    }

    /**
     * Adds starts for a family so flexible that it is penalised. The margins absorb any linear term of g, which leaves such a
     * family plateaus on which a search comes to rest.
     */
    private List<double[]> scattered(List<double[]> starts) {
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

    @Override
    public List<TailShape> shapes() {
        return SHAPES;
    }

    @Override
    public Candidate under(int shape) {
        return tangents.get(shape);
    }

    @Override
    public CliqueEdges at(int shape, double[] values) {
        return CliqueEdges.named(stations, names, form, values, kappas.get(shape));
    }

    @Override
    public int sharedParameters() {
        return Arrays.equals(kappas.get(0), kappas.get(1)) ? 0 : 1;
    }
}
