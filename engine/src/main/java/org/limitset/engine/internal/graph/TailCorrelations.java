package org.limitset.engine.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Workers;

/**
 * The correlation of every pair of stations, for a function of their values that is the same for all low flows.
 *
 * <p>A standardised series sums to 0, so a constant can be taken from its partner without changing their product. That leaves
 * the partner's floods and gaps, a small share of the events. Each adds a multiple of one event's row to the sums of a whole
 * block of stations, which the processor does many at a time.
 */
final class TailCorrelations {
    /** So many stations' rows fit in the processor's cache, for some thousands of events. */
    private static final int BLOCK = 128;

    private final int events;
    private final long[][] present;
    private final int[] lengths;

    /** By block of stations, then by any station from that block on, and then by station within the block. */
    private final List<double[][]> products;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Sparse(int[] rows, double[] values) {}

    TailCorrelations(Points points, DoubleUnaryOperator measure, Workers workers) {
        int size = points.dimension();
        this.events = points.size();
        this.present = new long[size][];
        this.lengths = new int[size];
        for (int j = 0; j < size; j++) {
            BitSet has = Gaps.present(points.column(j));
            present[j] = Arrays.copyOf(has.toLongArray(), events / 64 + 1);
            lengths[j] = has.cardinality();
        }
        IntFunction<double[]> tails = j -> {
            double[] column = points.column(j);
            Arrays.setAll(column, i -> measure.applyAsDouble(column[i]));
            return Correlation.standardised(column);
        };
        List<Sparse> floods = workers.map(size, j -> sparse(tails.apply(j)));
        this.products = workers.map((size + BLOCK - 1) / BLOCK, block -> products(block * BLOCK, tails, floods));
    }

    /** Returns a pair's, or −∞ if their records hardly overlap. A short overlap is marked down by the standard error that it adds. */
    double between(int first, int second) {
        int j = Math.max(first, second);
        int k = Math.min(first, second);
        double shared = shared(j, k);
        if (shared < Math.min(events, BlockGraph.FEWEST_SHARED)) {
            return Double.NEGATIVE_INFINITY;
        }
        double product = products.get(k / BLOCK)[j - k / BLOCK * BLOCK][k % BLOCK];
        return Math.min(1, product * Math.sqrt((double) lengths[j] * lengths[k]) / shared)
                - (1 / Math.sqrt(shared) - 1 / Math.sqrt(events));
    }

    private int shared(int j, int k) {
        if (lengths[j] == events || lengths[k] == events) {
            return Math.min(lengths[j], lengths[k]);
        }
        int count = 0;
        for (int word = 0; word < present[j].length; word++) {
            count += Long.bitCount(present[j][word] & present[k][word]);
        }
        return count;
    }

    private static Sparse sparse(double[] series) {
        double low = Arrays.stream(series).min().orElse(0);
        int[] rows =
                IntStream.range(0, series.length).filter(i -> series[i] != low).toArray();
        return new Sparse(
                rows, Arrays.stream(rows).mapToDouble(i -> series[i] - low).toArray());
    }

    private double[][] products(int from, IntFunction<double[]> tails, List<Sparse> floods) {
        int width = Math.min(BLOCK, floods.size() - from);
        double[][] rows = new double[events][width];
        for (int k = 0; k < width; k++) {
            double[] series = tails.apply(from + k);
            for (int i = 0; i < events; i++) {
                rows[i][k] = series[i];
            }
        }
        double[][] sums = new double[floods.size() - from][width];
        for (int j = 0; j < sums.length; j++) {
            Sparse own = floods.get(from + j);
            for (int n = 0; n < own.rows.length; n++) {
                add(own.values[n], rows[own.rows[n]], sums[j]);
            }
        }
        return sums;
    }

    private static void add(double factor, double[] row, double[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factor * row[k];
        }
    }
}
