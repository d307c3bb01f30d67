package org.limitset.engine.internal.diagnostics;

import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Pointwise 95% bands for n sorted uniform values, of which the i-th is Beta(i, n + 1 − i). Ranks count from 1. */
final class OrderBands {
    private static final double TAIL = 0.025;

    private final double[] lower;

    OrderBands(int size) {
        this.lower = IntStream.rangeClosed(1, size)
                .mapToDouble(i -> lowerQuantile(i, size + 1 - i))
                .toArray();
    }

    double mean(int rank) {
        return rank / (lower.length + 1.0);
    }

    double lower(int rank) {
        return lower[rank - 1];
    }

    double upper(int rank) {
        return 1 - lower[lower.length - rank];
    }

    /** The density is log-concave, so Newton's method on the log of the distribution function needs only a few steps. */
    private static double lowerQuantile(double a, double b) {
        double logBeta = LogBeta.value(a, b);
        double mean = a / (a + b);
        double x = Math.max(mean / 50, mean - 2 * Math.sqrt(mean * (1 - mean) / (a + b + 1)));
        for (double step = 1; Math.abs(step) > 1e-6 * x; ) {
            double below = RegularizedBeta.value(x, a, b);
            double density = Math.exp((a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x) - logBeta);
            step = Math.log(below / TAIL) * below / density;
            x = Math.max(x / 10, x - step);
        }
        return x;
    }
}
