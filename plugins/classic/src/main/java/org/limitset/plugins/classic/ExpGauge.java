package org.limitset.plugins.classic;

import org.limitset.api.Gauge;

/** g(x) = max(1, γ) · min over t of t/γ + g<sub>base</sub>(x − t). A marginal is the same on the base's marginal. */
record ExpGauge(double gamma, Gauge base) implements Gauge {

    static Gauge of(double gamma, Gauge base) {
        return base.size() == 2 ? new ExpPairGauge(gamma, base) : new ExpGauge(gamma, base);
    }

    @Override
    public int size() {
        return base.size();
    }

    @Override
    public double value(double[] x) {
        Diagonal diagonal = new Diagonal(gamma, base, x);
        return Math.max(1, gamma) * diagonal.total(diagonal.lowest());
    }

    @Override
    public Gauge marginal(int... stations) {
        return of(gamma, base.marginal(stations));
    }
}
