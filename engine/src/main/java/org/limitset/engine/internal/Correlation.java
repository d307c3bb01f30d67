package org.limitset.engine.internal;

import java.util.Arrays;

/** Pearson correlations, for many pairs among the same series. */
public final class Correlation {
    private Correlation() {}

    /** Centres a series and scales it to length 1. Its gaps become 0, and so does a constant series. */
    public static double[] standardised(double[] series) {
        return standardised(
                series,
                Arrays.stream(series)
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(0));
    }

    /** Does the same, given the mean. */
    public static double[] standardised(double[] series, double mean) {
        double[] centred = new double[series.length];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = Double.isNaN(series[i]) ? 0 : series[i] - mean;
        }
        double norm = Math.sqrt(of(centred, centred, 0));
        for (int i = 0; norm > 0 && i < centred.length; i++) {
            centred[i] /= norm;
        }
        return centred;
    }

    /** Returns the correlation of standardised series, pairing a[i] with b[i + lag], for a lag ≥ 0. */
    public static double of(double[] a, double[] b, int lag) {
        // Four sums keep the processor from waiting for one.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 + lag < b.length; i += 4) {
            first += a[i] * b[i + lag];
            second += a[i + 1] * b[i + 1 + lag];
            third += a[i + 2] * b[i + 2 + lag];
            fourth += a[i + 3] * b[i + 3 + lag];
        }
        for (; i + lag < b.length; i++) {
            first += a[i] * b[i + lag];
        }
        return first + second + third + fourth;
    }

    /** Returns the correlation of two series over the places where both have a value. */
    public static double shared(double[] a, double[] b) {
        return of(standardised(where(a, b)), standardised(where(b, a)), 0);
    }

    /** Returns Fisher's transform of a correlation. */
    public static double atanh(double rho) {
        return Math.log((1 + rho) / (1 - rho)) / 2;
    }

    /** Returns a series with the other's gaps too. */
    public static double[] where(double[] series, double[] other) {
        double[] masked = new double[series.length];
        Arrays.setAll(masked, i -> Double.isNaN(other[i]) ? Double.NaN : series[i]);
        return masked;
    }
}
