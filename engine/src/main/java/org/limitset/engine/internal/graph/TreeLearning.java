package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Workers;

/**
 * The maximum spanning tree of pairwise tail dependence. That is measured as the correlation of a function of the exponential
 * values which ignores low flows, and is far less noisy than counting joint exceedances.
 */
public final class TreeLearning {
    private TreeLearning() {}

    /** Returns √max(x − log 2, 0), which looks at the upper half of the events. */
    public static double upperHalf(double x) {
        return Math.sqrt(Math.max(x - Math.log(2), 0));
    }

    /**
     * Returns the excess over the τ quantile, where the network model's edges are fitted. In the
     * upper half, a shared season such as snowmelt can outweigh shared floods.
     */
    public static DoubleUnaryOperator excess(double tau) {
        double level = -Math.log1p(-tau);
        return x -> Math.max(x - level, 0);
    }

    /** Returns the tree, or a forest where records do not overlap. */
    public static BlockGraph learn(Points events, DoubleUnaryOperator measure, Workers workers) {
        return new BlockGraph(
                events.dimension(), span(events.dimension(), new TailCorrelations(events, measure, workers)::between));
    }

    /** Returns a graph with its separate parts joined by their most dependent stations, as far as their records overlap. */
    public static BlockGraph join(
            BlockGraph graph, Supplier<Points> events, DoubleUnaryOperator measure, Workers workers) {
        List<int[]> parts = graph.parts();
        if (parts.size() == 1) {
            return graph;
        }
        int[] partOf = new int[graph.size()];
        IntStream.range(0, parts.size())
                .forEach(p -> Arrays.stream(parts.get(p)).forEach(j -> partOf[j] = p));
        TailCorrelations dependence = new TailCorrelations(events.get(), measure, workers);
        Stream<int[]> learnt = span(
                        graph.size(),
                        (j, k) -> partOf[j] == partOf[k] ? Double.POSITIVE_INFINITY : dependence.between(j, k))
                .stream()
                .filter(edge -> partOf[edge[0]] != partOf[edge[1]]);
        return new BlockGraph(
                graph.size(), Stream.concat(graph.cliques().stream(), learnt).toList());
    }

    /** The weight of the edge between two stations. */
    @FunctionalInterface
    public interface Weight {
        double between(int first, int second);
    }

    /**
     * Returns the heaviest forest on a complete graph, by Prim's algorithm, which needs no list of its edges. A weight of
     * −∞ is no edge.
     */
    public static List<int[]> span(int size, Weight weight) {
        List<int[]> edges = new ArrayList<>();
        double[] best = new double[size];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        int[] nearest = new int[size];
        BitSet outside = new BitSet();
        outside.set(0, size);
        for (int joined = 0; joined >= 0; ) {
            outside.clear(joined);
            int next = -1;
            for (int k = outside.nextSetBit(0); k >= 0; k = outside.nextSetBit(k + 1)) {
                double there = weight.between(joined, k);
                if (there > best[k]) {
                    best[k] = there;
                    nearest[k] = joined;
                }
                next = next < 0 || best[k] > best[next] ? k : next;
            }
            if (next >= 0 && best[next] > Double.NEGATIVE_INFINITY) {
                edges.add(new int[] {Math.min(next, nearest[next]), Math.max(next, nearest[next])});
            }
            joined = next;
        }
        edges.sort(Arrays::compare);
        return edges;
    }
}
