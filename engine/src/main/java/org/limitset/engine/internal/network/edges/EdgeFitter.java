package org.limitset.engine.internal.network.edges;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.GaugeFamily;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.WeightedChoice;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.vine.Observations;
import org.limitset.engine.study.Study;

/**
 * Fits every clique, and the tail shape that the cliques of each family share.
 *
 * <p>Each shape is scored by how well fits to half the events predict the other half's joint floods. Shapes are weighted by
 * that score, and the estimate takes the one nearest their weighted mean, which is steadier than the best. A replicate draws
 * one by those weights, so that intervals cover what the record cannot tell.
 */
public final class EdgeFitter {
    private final List<int[]> cliques;
    private final Bins bins;
    private final List<CliqueFitter> fitters;
    private final Collection<List<Integer>> byFamily;

    /**
     * The fitted cliques.
     *
     * @param cliques in the graph's order
     * @param edgeDegrees those that {@code auto} chose, or nothing if no clique has it
     * @param nll the sum over all pairs
     * @param shared how many parameters the cliques share
     */
    public record Fit(List<CliqueEdges> cliques, OptionalInt edgeDegrees, double nll, int shared) {}

    /** Prepares for some events and for resamples of them. A clique with no named gauge gets {@code auto}. */
    public EdgeFitter(
            BlockGraph graph,
            Stations stations,
            List<Optional<NamedGauge>> gauges,
            List<GaugeFamily> families,
            Observations events,
            double tau,
            Minimiser minimiser,
            Workers workers) {
        Bins layout = new Bins(tau, events.size());
        this.cliques = graph.cliques();
        this.bins = layout;
        List<List<PairCounts>> counts = count(events);
        Supplier<AutoFitter.Ladders> ladders = new Lazy<>(() -> AutoFitter.Ladders.of(families, layout));
        this.fitters = workers.map(cliques.size(), c -> {
            int[] members = graph.cliques().get(c);
            List<String> names = stations.names(members);
            return gauges.get(c)
                    .<CliqueFitter>map(
                            gauge -> new NamedFitter(members, names, gauge, events, counts.get(c), layout, minimiser))
                    .orElseGet(() -> new AutoFitter(members, names, ladders.get()));
        });
        this.byFamily = IntStream.range(0, cliques.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        c -> gauges.get(c).map(gauge -> gauge.form().name()).orElse(Study.AUTO),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Fits to the events or, with a source of randomness, to a replicate. */
    public Fit fit(Observations events, Optional<RandomGenerator> replicate, Workers workers) {
        List<List<PairCounts>> counts = count(events);
        CliqueEdges[] fitted = new CliqueEdges[cliques.size()];
        OptionalInt degrees = OptionalInt.empty();
        double nll = 0;
        int shared = 0;
        for (List<Integer> family : byFamily) {
            CliqueFitter any = fitters.get(family.get(0));
            List<Double> scores = heldOut(family, counts, workers);
            int shape = choose(scores, replicate);
            for (int c : family) {
                Candidate candidate = fitters.get(c).under(shape);
                List<double[]> all = counts.get(c).stream().map(PairCounts::all).toList();
                double[] values = candidate.estimate(all);
                fitted[c] = fitters.get(c).at(shape, values);
                nll -= candidate.logLikelihood(values, all);
            }
            degrees = any instanceof AutoFitter
                    ? OptionalInt.of(any.shapes().get(shape).degrees())
                    : degrees;
            shared += scores.stream().distinct().count() > 1 ? 1 : 0;
        }
        return new Fit(List.of(fitted), degrees, nll, shared);
    }

    /** Fits to the events as {@link #fit} does, and keeps each clique's held-out score. */
    public List<ScoredClique> scored(Observations events, Workers workers) {
        List<List<PairCounts>> counts = count(events);
        ScoredClique[] scored = new ScoredClique[cliques.size()];
        for (List<Integer> family : byFamily) {
            List<Double> scores = heldOut(family, counts, workers);
            int shape = choose(scores, Optional.empty());
            workers.map(family.size(), k -> {
                int c = family.get(k);
                Candidate candidate = fitters.get(c).under(shape);
                List<double[]> all = counts.get(c).stream().map(PairCounts::all).toList();
                double[] values = candidate.estimate(all);
                List<int[]> entries = BlockGraph.pairs(cliques.get(c))
                        .map(pair -> entries(events, pair))
                        .toList();
                scored[c] = new ScoredClique(
                        fitters.get(c).at(shape, values),
                        -candidate.logLikelihood(values, all),
                        ScoredClique.runs(candidate, counts.get(c), events, entries, bins),
                        scores.stream().distinct().count() > 1);
                return c;
            });
        }
        return List.of(scored);
    }

    /** Returns the score of some cliques of one family under each shape. */
    private List<Double> heldOut(List<Integer> family, List<List<PairCounts>> counts, Workers workers) {
        return workers.map(
                fitters.get(family.get(0)).shapes().size(),
                shape -> family.stream()
                        .mapToDouble(c -> fitters.get(c).heldOut(shape, counts.get(c)))
                        .sum());
    }

    /** Returns each event's entry in a pair's table, or −1 in a gap. */
    private int[] entries(Observations events, int[] pair) {
        int[] first = events.cells(pair[0]);
        int[] second = events.cells(pair[1]);
        return IntStream.range(0, first.length)
                .map(i -> first[i] < 0 || second[i] < 0 ? -1 : bins.entry(first[i], second[i]))
                .toArray();
    }

    private List<List<PairCounts>> count(Observations events) {
        int[][] cells = IntStream.range(0, events.survivals().length)
                .mapToObj(events::cells)
                .toArray(int[][]::new);
        return cliques.stream()
                .map(clique -> BlockGraph.pairs(clique)
                        .map(pair -> PairCounts.of(events, cells[pair[0]], cells[pair[1]], bins))
                        .toList())
                .toList();
    }

    private static int choose(List<Double> scores, Optional<RandomGenerator> replicate) {
        double best = Collections.max(scores);
        double[] weights =
                scores.stream().mapToDouble(score -> Math.exp(score - best)).toArray();
        WeightedChoice choice = new WeightedChoice(weights);
        if (replicate.isPresent()) {
            return choice.draw(replicate.get());
        }
        return (int) Math.round(IntStream.range(0, weights.length)
                        .mapToDouble(s -> s * weights[s])
                        .sum()
                / choice.total());
    }
}
