package org.limitset.plugins.classic;

import java.util.Arrays;
import org.limitset.api.Gauge;

/** g(x) = max(1, γ) · min over t of t/γ + g<sub>base</sub>(x − t). A marginal is the same on the base's marginal. */
record ExpGauge(double gamma, Gauge base) implements Gauge {

    @Override
    public int size() {
        return base.size();
    }

    @Override
    public double value(double[] x) {
        return scale() * new Shift(this, x).cost();
    }

    @Override
    public Gauge marginal(int... stations) {
        return new ExpGauge(gamma, base.marginal(stations));
    }

    double scale() {
        return Math.max(1, gamma);
    }

    /** Returns the γ up to which the shared factor is too light to matter, even on the diagonal. */
    double flatUpTo() {
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        return Math.min(1, 1 / base.value(ones));
    }
}
