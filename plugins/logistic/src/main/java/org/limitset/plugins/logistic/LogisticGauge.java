package org.limitset.plugins.logistic;

import org.limitset.api.Gauge;

/** g(x) = min x + Σ(x − min x)/γ. Every marginal is logistic with the same γ. */
record LogisticGauge(int size, double gamma) implements Gauge {

    @Override
    public double value(double[] x) {
        double min = min(x);
        return min + excess(x, min) / gamma;
    }

    @Override
    public Gauge marginal(int... stations) {
        return new LogisticGauge(stations.length, gamma);
    }

    static double min(double[] x) {
        double min = x[0];
        for (double coordinate : x) {
            min = Math.min(min, coordinate);
        }
        return min;
    }

    static double excess(double[] x, double min) {
        double excess = 0;
        for (double coordinate : x) {
            excess += coordinate - min;
        }
        return excess;
    }
}
