package org.limitset.engine.internal.bootstrap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.limitset.engine.result.Draws;

/** Intervals from the values of replicates, leaving out those that are NaN. */
public final class Intervals {
    private static final double DENSITY_MASS = 0.9;
    private static final int CELLS = 1024;

    private Intervals() {}

    /**
     * Returns the 95% percentile interval. Of B values the k-th lies at k / (B + 1) of their distribution on average, so
     * taking that for its place (R's type 6) keeps the interval at 95% for a small B too.
     */
    public static Draws percentile(double[] values) {
        Percentile percentile = percentiles(values);
        return new Draws(values, percentile.evaluate(2.5), percentile.evaluate(97.5));
    }

    /** Returns the shortest interval that holds 90% of a kernel density estimate, reflected at the bounds. */
    public static Draws highestDensity(double[] values, double lowerBound, double upperBound) {
        double[] finite =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (finite.length == 0 || finite[0] == finite[finite.length - 1]) {
            return percentile(values);
        }
        double bandwidth = silverman(finite);
        double from = Math.max(lowerBound, finite[0] - 4 * bandwidth);
        double width = (Math.min(upperBound, finite[finite.length - 1] + 4 * bandwidth) - from) / CELLS;
        double[] counts = new double[CELLS];
        for (double value : finite) {
            counts[Math.min(CELLS - 1, (int) ((value - from) / width))]++;
        }
        double[] cumulative = smoothed(counts, bandwidth / width);
        Arrays.parallelPrefix(cumulative, Double::sum);
        double needed = DENSITY_MASS * cumulative[CELLS];
        int bestStart = 0;
        double shortest = CELLS;
        for (int start = 0, end = 1; cumulative[start] + needed <= cumulative[CELLS]; start++) {
            double target = cumulative[start] + needed;
            while (cumulative[end] < target) {
                end++;
            }
            double length = end - start - (cumulative[end] - target) / (cumulative[end] - cumulative[end - 1]);
            if (length < shortest) {
                shortest = length;
                bestStart = start;
            }
        }
        // Within a cell of the end, the interval reaches the bound itself.
        double last = bestStart + shortest > CELLS - 1 ? CELLS : bestStart + shortest;
        return new Draws(values, from + bestStart * width, Math.min(upperBound, from + last * width));
    }

    /** Returns a 0 and then each cell's smoothed count, with mass that leaves the grid reflected back. */
    private static double[] smoothed(double[] counts, double bandwidth) {
        int reach = (int) Math.min(CELLS, Math.ceil(4 * bandwidth));
        double[] kernel = IntStream.rangeClosed(0, reach)
                .mapToDouble(k -> Math.exp(-0.5 * k * k / (bandwidth * bandwidth)))
                .toArray();
        double[] smoothed = new double[CELLS + 1];
        for (int cell = 0; cell < CELLS; cell++) {
            for (int offset = -reach; counts[cell] > 0 && offset <= reach; offset++) {
                int to = cell + offset;
                smoothed[1 + (to < 0 ? -to - 1 : Math.min(to, 2 * CELLS - 1 - to))] +=
                        counts[cell] * kernel[Math.abs(offset)];
            }
        }
        return smoothed;
    }

    private static double silverman(double[] values) {
        double deviation = Math.sqrt(StatUtils.variance(values));
        Percentile percentile = percentiles(values);
        double spread = (percentile.evaluate(75) - percentile.evaluate(25)) / 1.34;
        return 0.9
                * (spread > 1e-6 * deviation ? Math.min(deviation, spread) : deviation)
                * Math.pow(values.length, -0.2);
    }

    private static Percentile percentiles(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_6);
        percentile.setData(
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray());
        return percentile;
    }
}
