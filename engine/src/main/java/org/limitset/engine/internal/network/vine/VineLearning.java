package org.limitset.engine.internal.network.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * Builds the higher trees on a first one. Each is the spanning tree of the strongest correlations that the tree below
 * allows (Dißmann, Brechmann, Czado and Kurowicka, 2013).
 */
public final class VineLearning {
    /** A link joins stations at most so many steps apart. Near ones can be far apart on a spanning tree. */
    private static final int TREES = 20;

    /** Up to so many stations, every pair has a link. */
    private static final int WHOLE = 50;

    /**
     * A link is taken to be the same in the rarest floods as in those that it is estimated from. No resampling can doubt
     * that, so a replicate scales all links by a factor whose log has this spread. Tuned for coverage on synthetic networks.
     */
    private static final double LINK_DOUBT = 0.25;

    private final Observations events;
    private final List<PairDensity> edges;
    private final Stated stated;
    private final Workers workers;
    private final List<Structure.Link> links;
    private final DoubleStream.Builder correlations = DoubleStream.builder();

    /** Links whose correlation follows from a gauge, and so is not estimated. They join the vine before any other. */
    @FunctionalInterface
    public interface Stated {
        OptionalDouble correlation(Structure.Link link);
    }

    private record Candidate(Structure.Link link, TreeResiduals.Sample sample, double correlation, boolean isStated) {}

    private VineLearning(
            Observations events, List<Structure.Link> first, List<PairDensity> edges, Stated stated, Workers workers) {
        this.events = events;
        this.edges = edges;
        this.stated = stated;
        this.workers = workers;
        this.links = new ArrayList<>(first);
        first.forEach(link -> correlations.add(0));
    }

    /** Learns the structure and its parameters, given the first tree's pairs and their densities. */
    public static Vine learn(
            Observations events, List<int[]> pairs, List<PairDensity> edges, Stated stated, Workers workers) {
        int size = events.survivals().length;
        VineLearning learning =
                new VineLearning(events, Structure.of(size, pairs).links(), edges, stated, workers);
        int degrees = learning.climb(learning::allowed);
        return new Vine(
                new Structure(size, learning.links),
                edges,
                learning.correlations.build().toArray(),
                degrees);
    }

    /** Estimates the parameters of a known structure. */
    public static Vine refit(Observations events, Structure structure, List<PairDensity> edges, Stated stated) {
        List<Structure.Link> all = structure.links();
        VineLearning learning = new VineLearning(events, all.subList(0, edges.size()), edges, stated, Workers.SERIAL);
        int degrees = learning.climb(from -> all.stream()
                .filter(link -> link.tree() == all.get(from).tree() + 1)
                .toList());
        return new Vine(structure, edges, learning.correlations.build().toArray(), degrees);
    }

    /** Estimates the parameters of a bootstrap replicate. */
    public static Vine replicate(
            Observations events, Structure structure, List<PairDensity> edges, Stated stated, RandomGenerator random) {
        Vine vine = refit(events, structure, edges, stated);
        double factor = Math.exp(LINK_DOUBT * random.nextGaussian());
        double[] scaled = Arrays.stream(vine.correlations())
                .map(rho -> Math.tanh(factor * Correlation.atanh(rho)))
                .toArray();
        return new Vine(structure, edges, scaled, vine.degrees());
    }

    /** Adds tree after tree, each from the candidates on the links from some number on, and returns the degrees. */
    private int climb(IntFunction<List<Structure.Link>> candidatesOn) {
        TreeResiduals residuals = new TreeResiduals(events, links, edges);
        int degrees = 0;
        for (int tree = 1, from = 0;
                tree < (events.survivals().length <= WHOLE ? WHOLE : TREES) && from < links.size();
                tree++) {
            List<Structure.Link> possible = candidatesOn.apply(from);
            TreeResiduals below = residuals;
            List<Candidate> chosen = spanning(workers.map(possible.size(), c -> estimate(possible.get(c), below)));
            double[] found = shrunk(chosen);
            if (tree == 1) {
                degrees = Degrees.of(chosen.stream().map(Candidate::sample).toList(), found);
                residuals = residuals.withDegrees(degrees);
            }
            from = links.size();
            chosen.forEach(candidate -> links.add(candidate.link));
            Arrays.stream(found).forEach(correlations);
            residuals = residuals.next(links.subList(from, links.size()), found);
        }
        return degrees;
    }

    private Candidate estimate(Structure.Link link, TreeResiduals residuals) {
        TreeResiduals.Sample sample = residuals.sample(link, parent(link.firstInput() ^ 1));
        double seen = sample.standardise();
        OptionalDouble given = stated.correlation(link);
        return new Candidate(link, sample, given.orElse(seen), given.isPresent());
    }

    /** Returns the link of the tree below, or the station, that the station of a residual came from. */
    private int parent(int residual) {
        Structure.Link link = links.get(residual / 2);
        return link.tree() == 0 ? station(residual) : (residual % 2 == 0 ? link.firstInput() : link.secondInput()) / 2;
    }

    private int station(int residual) {
        Structure.Link link = links.get(residual / 2);
        return residual % 2 == 0 ? link.first() : link.second();
    }

    /** Two links can be joined if they share a parent, whose stations are then given. */
    private List<Structure.Link> allowed(int from) {
        Map<Integer, List<Integer>> beside = new TreeMap<>();
        for (int residual = 2 * from; residual < 2 * links.size(); residual++) {
            beside.computeIfAbsent(parent(residual ^ 1), key -> new ArrayList<>())
                    .add(residual);
        }
        List<Structure.Link> allowed = new ArrayList<>();
        beside.forEach((parent, residuals) -> {
            int[] given = from == 0 ? new int[] {parent} : links.get(parent).stations();
            BlockGraph.pairs(residuals.stream().mapToInt(r -> r).toArray())
                    .forEach(pair -> allowed.add(
                            new Structure.Link(station(pair[0]), station(pair[1]), given, pair[0], pair[1])));
        });
        return allowed;
    }

    /** Kruskal's algorithm, keeping the candidates' order. */
    private static List<Candidate> spanning(List<Candidate> candidates) {
        UnionFind<Integer> joined = new UnionFind<>(candidates.stream()
                .flatMap(each -> Stream.of(each.link.firstInput() / 2, each.link.secondInput() / 2))
                .collect(Collectors.toSet()));
        BitSet chosen = new BitSet();
        IntStream.range(0, candidates.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        c -> (candidates.get(c).isStated ? -1 : 0) - Math.abs(candidates.get(c).correlation)))
                .forEachOrdered(c -> {
                    Structure.Link link = candidates.get(c).link;
                    if (!joined.inSameSet(link.firstInput() / 2, link.secondInput() / 2)) {
                        joined.union(link.firstInput() / 2, link.secondInput() / 2);
                        chosen.set(c);
                    }
                });
        return chosen.stream().mapToObj(candidates::get).toList();
    }

    /** Shrinks a tree's correlations toward 0, by the share of their mean square that sampling explains. */
    private static double[] shrunk(List<Candidate> tree) {
        double signal = tree.stream()
                .mapToDouble(each -> each.correlation * each.correlation - 1 / (3 + each.sample.weight()))
                .average()
                .orElse(0);
        return tree.stream()
                .mapToDouble(each -> each.isStated
                        ? each.correlation
                        : signal > 0 ? each.correlation * signal / (signal + 1 / (3 + each.sample.weight())) : 0)
                .toArray();
    }
}
