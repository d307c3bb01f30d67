package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Workers;

/**
 * The maximum spanning tree of pairwise tail dependence. That is measured as the correlation of √max(x − log 2, 0) on
 * exponential margins: it ignores how low flows go together, and is far less noisy than counting joint exceedances.
 */
public final class TreeLearning {
    private final double[][] tails;
    private final BitSet[] present;
    private final int events;

    private TreeLearning(Points points) {
        events = points.size();
        tails = new double[points.dimension()][];
        present = new BitSet[tails.length];
        for (int j = 0; j < tails.length; j++) {
            double[] column = points.column(j);
            tails[j] = Correlation.standardised(tail(column));
            present[j] = Gaps.present(column);
        }
    }

    /** Returns the series whose correlations measure tail dependence. */
    public static double[] tail(double[] exponential) {
        return Arrays.stream(exponential)
                .map(x -> Math.sqrt(Math.max(x - Math.log(2), 0)))
                .toArray();
    }

    /** Returns the tree, or a forest where records do not overlap. */
    public static BlockGraph learn(Points events, Workers workers) {
        TreeLearning learning = new TreeLearning(events);
        int size = events.dimension();
        List<double[]> dependence = workers.map(
                size,
                j -> IntStream.range(0, j)
                        .mapToDouble(k -> learning.dependence(j, k))
                        .toArray());
        List<int[]> edges = span(size, (j, k) -> dependence.get(Math.max(j, k))[Math.min(j, k)]);
        return new BlockGraph(size, edges);
    }

    /**
     * Returns the heaviest forest on a complete graph, by Prim's algorithm, which needs no list of its edges. A weight of
     * −∞ is no edge.
     */
    public static List<int[]> span(int size, ToDoubleBiFunction<Integer, Integer> weight) {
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
                double there = weight.applyAsDouble(joined, k);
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

    /** A short overlap is marked down by the standard error that it adds. */
    private double dependence(int j, int k) {
        BitSet both = (BitSet) present[j].clone();
        both.and(present[k]);
        double shared = both.cardinality();
        if (shared < Math.min(events, BlockGraph.FEWEST_SHARED)) {
            return Double.NEGATIVE_INFINITY;
        }
        double lengths = Math.sqrt((double) present[j].cardinality() * present[k].cardinality());
        return Math.min(1, Correlation.of(tails[j], tails[k], 0) * lengths / shared)
                - (1 / Math.sqrt(shared) - 1 / Math.sqrt(events));
    }
}
