package org.limitset.engine.internal;

import java.util.Arrays;

/** Pearson correlations, for many pairs among the same series. */
public final class Correlation {
    private Correlation() {}

    /** Centres a series and scales it to length 1. A constant series becomes 0. */
    public static double[] standardised(double[] series) {
        double mean = Arrays.stream(series).average().orElse(0);
        double[] centred = Arrays.stream(series).map(value -> value - mean).toArray();
        double norm = Math.sqrt(of(centred, centred, 0));
        return norm > 0 ? Arrays.stream(centred).map(value -> value / norm).toArray() : centred;
    }

    /** Returns the correlation of standardised series, pairing a[i] with b[i + lag], for a lag ≥ 0. */
    public static double of(double[] a, double[] b, int lag) {
        double sum = 0;
        for (int i = 0; i + lag < b.length; i++) {
            sum += a[i] * b[i + lag];
        }
        return sum;
    }
}
