package org.limitset.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.internal.Simplex;

/**
 * The way down one valley of a {@link MarginalSearch}. A simplex stalls on kinks, but those of a gauge mostly lie where
 * two coordinates keep a ratio, so it alternates with scans that scale several coordinates together.
 */
final class Descent {
    private static final int ROUNDS = 30;
    private static final double SETTLED = 1e-13;

    private final ToDoubleFunction<double[]> slice;
    private final double[] levels;
    private double[] best;
    private double lowest = Double.POSITIVE_INFINITY;

    Descent(ToDoubleFunction<double[]> slice, double[] levels, double[] start) {
        this.slice = slice;
        this.levels = levels;
        this.best = start;
    }

    /** Goes far enough to tell which valley this is, and returns the value there. */
    double begin() {
        Simplex.descend(this::visit, best, 0.1, 1e-5);
        return lowest;
    }

    /** Goes on until two rounds gain nothing, and returns the value there. */
    double finish() {
        for (int round = 0, idle = 0; round < ROUNDS && idle < 2; round++) {
            double before = lowest;
            scanNeighbours();
            Simplex.descend(this::visit, best, round % 2 == 0 ? 0.02 : -1e-4, SETTLED);
            idle = lowest < before * (1 - SETTLED) ? 0 : idle + 1;
        }
        return lowest;
    }

    /** Returns whether no ridge rises on the straight way to where another descent ended. */
    boolean slopesDownTo(Descent other) {
        return DoubleStream.of(0.02, 0.1, 0.3, 0.5, 0.8)
                .allMatch(
                        share -> slice.applyAsDouble(Simplex.along(best, other.best, share)) <= lowest * (1 + SETTLED));
    }

    /** Scales some coordinates of the best point together, from zero upwards, and returns the least value so far. */
    double scan(int[] moved, int intervals) {
        double[] from = best.clone();
        double[] trial = best.clone();
        double top = Arrays.stream(moved).mapToDouble(j -> from[j]).max().orElse(0);
        DoubleUnaryOperator ray = height -> {
            for (int j : moved) {
                trial[j] = top > 0 ? from[j] / top * height : height;
            }
            return visit(trial);
        };
        RayScan.minimise(ray, intervals, DoubleStream.concat(Arrays.stream(levels), DoubleStream.of(top)));
        return lowest;
    }

    /** Scans every run of coordinates that are neighbours by size, which includes every set of ties. */
    private void scanNeighbours() {
        int[] order = ranked(best);
        for (int from = 0; from < order.length; from++) {
            for (int to = from + 1; to <= order.length; to++) {
                scan(Arrays.copyOfRange(order, from, to), 16);
            }
        }
    }

    private double visit(double[] point) {
        double value = slice.applyAsDouble(point);
        if (value < lowest || Double.isNaN(value)) {
            lowest = value;
            best = point.clone();
        }
        return value;
    }

    /** Returns the positions of the values, from the least up. */
    static int[] ranked(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
