package org.limitset.engine.internal.network.edges;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.GaugeFamily;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.vine.Observations;
import org.limitset.engine.study.Study;

/**
 * Fits every clique, and the tail shape that the cliques of each family share.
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
     * @param copula the one that {@code auto} chose, or nothing if no clique has it
     * @param nll the sum over all pairs
     * @param shared how many parameters the cliques share
     */
    public record Fit(List<CliqueEdges> cliques, Optional<EdgeCopula> copula, double nll, int shared) {}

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
        Optional<EdgeCopula> copula = Optional.empty();
        double nll = 0;
        int shared = 0;
        for (List<Integer> family : byFamily) {
            CliqueFitter any = fitters.get(family.get(0));
            int shape = choose(family, counts, new ShapeChoice(replicate, workers));
            for (int c : family) {
                Candidate candidate = fitters.get(c).under(shape);
                List<double[]> all = counts.get(c).stream().map(PairCounts::all).toList();
                double[] values = candidate.estimate(all);
                fitted[c] = replicate.isPresent()
                        ? fitters.get(c).replicateAt(shape, values)
                        : fitters.get(c).at(shape, values);
                nll -= candidate.logLikelihood(values, all);
            }
            Optional<EdgeCopula> chosen = any.shapes().get(shape).copula();
            copula = chosen.isPresent() ? chosen : copula;
            shared += family.stream()
                    .mapToInt(c -> fitters.get(c).sharedParameters())
                    .max()
                    .orElseThrow();
        }
        return new Fit(List.of(fitted), copula, nll, shared);
    }

    /** Fits to the events as {@link #fit} does, and keeps each clique's held-out score. */
    public List<ScoredClique> scored(Observations events, Workers workers) {
        List<List<PairCounts>> counts = count(events);
        ScoredClique[] scored = new ScoredClique[cliques.size()];
        for (List<Integer> family : byFamily) {
            int shape = choose(family, counts, new ShapeChoice(Optional.empty(), workers));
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
                        fitters.get(c).sharedParameters());
                return c;
            });
        }
        return List.of(scored);
    }

    /** Returns the shape that some cliques of one family share. */
    private int choose(List<Integer> family, List<List<PairCounts>> counts, ShapeChoice choice) {
        return choice.of(
                fitters.get(family.get(0)).shapes(),
                s -> family.stream()
                        .mapToDouble(c -> fitters.get(c).logLikelihood(s, counts.get(c)))
                        .sum(),
                s -> family.stream()
                        .mapToDouble(c -> fitters.get(c).heldOut(s, counts.get(c)))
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
}
