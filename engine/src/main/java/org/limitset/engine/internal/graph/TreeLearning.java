package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Workers;

/**
 * The maximum spanning tree of pairwise tail dependence. That is measured as the correlation of a function of the exponential
 * values which ignores low flows, and is far less noisy than counting joint exceedances.
 */
public final class TreeLearning {
    private final double[][] tails;
    private final BitSet[] present;
    private final int events;

    private TreeLearning(Points points, DoubleUnaryOperator measure) {
        events = points.size();
        tails = new double[points.dimension()][];
        present = new BitSet[tails.length];
        for (int j = 0; j < tails.length; j++) {
            double[] column = points.column(j);
            tails[j] =
                    Correlation.standardised(Arrays.stream(column).map(measure).toArray());
            present[j] = Gaps.present(column);
        }
    }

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
        TreeLearning learning = new TreeLearning(events, measure);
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
