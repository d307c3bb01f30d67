package org.limitset.plugins.gaussian;

import org.limitset.api.Gauge;
import org.limitset.plugins.internal.matrices.Cholesky;

/** The Gaussian gauge of one correlation matrix. */
final class GaussianGauge implements Gauge {
    private final double[][] correlation;
    private final double[][] precision;

    GaussianGauge(double[][] correlation) {
        this.correlation = correlation;
        this.precision = precision(correlation);
    }

    static double[][] precision(double[][] correlation) {
        return Cholesky.of(correlation)
                .orElseThrow(() -> new IllegalArgumentException("the correlations are not positive definite"))
                .inverse();
    }

    @Override
    public int size() {
        return correlation.length;
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (int j = 0; j < precision.length; j++) {
            sum += precision[j][j] * x[j];
            for (int k = 0; k < j; k++) {
                sum += 2 * precision[j][k] * Math.sqrt(x[j] * x[k]);
            }
        }
        return sum;
    }

    @Override
    public Gauge marginal(int... stations) {
        return stations.length == size() ? this : new GaussianMarginal(correlation, precision, stations.clone());
    }
}
