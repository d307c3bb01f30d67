package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.limitset.engine.result.Table;

/** The residuals of the events beyond a threshold, which are standard exponential if the model holds. */
public final class Residuals {
    private final double[] sorted;

    public Residuals(double[] residuals) {
        this.sorted = Arrays.stream(residuals).sorted().toArray();
    }

    /** Returns the points and bands of the PP and QQ plots. */
    public Table table() {
        OrderBands bands = new OrderBands(sorted.length);
        DoubleFunction<Double> q = p -> -Math.log1p(-p);
        Rows rows = new Rows(
                "radial-fit",
                "p_expected",
                "p_observed",
                "p_lower",
                "p_upper",
                "q_expected",
                "q_observed",
                "q_lower",
                "q_upper");
        for (int i = 1; i <= sorted.length; i++) {
            double mean = bands.mean(i);
            double lower = bands.lower(i);
            double upper = bands.upper(i);
            rows.add(mean, probability(i), lower, upper, q.apply(mean), sorted[i - 1], q.apply(lower), q.apply(upper));
        }
        return rows.table();
    }

    /** Returns the share of the residuals that lie outside the plots' band. */
    public double shareOutsideBand() {
        OrderBands bands = new OrderBands(sorted.length);
        return IntStream.rangeClosed(1, sorted.length)
                        .filter(i -> probability(i) < bands.lower(i) || probability(i) > bands.upper(i))
                        .count()
                / (double) sorted.length;
    }

    /** Returns by how many standard errors the residuals' mean square distance from 1 exceeds an exponential's. */
    public double excessSpread() {
        return Arrays.stream(sorted)
                        .map(residual -> (residual - 1) * (residual - 1) - 1)
                        .sum()
                / Math.sqrt(8.0 * sorted.length);
    }

    /** Returns the Kolmogorov–Smirnov distance between the residuals and their distribution. */
    double distance() {
        double size = sorted.length;
        return IntStream.rangeClosed(1, sorted.length)
                .mapToDouble(i -> Math.max(i / size - probability(i), probability(i) - (i - 1) / size))
                .max()
                .orElse(Double.NaN);
    }

    private double probability(int rank) {
        return -Math.expm1(-sorted[rank - 1]);
    }
}
