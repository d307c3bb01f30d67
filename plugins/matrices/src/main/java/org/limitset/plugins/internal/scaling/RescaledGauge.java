package org.limitset.plugins.internal.scaling;

import java.util.Arrays;
import org.limitset.api.Gauge;

/** g(x) = h(m∘x). With m<sub>j</sub> the largest x<sub>j</sub> on {h ≤ 1}, it has standard margins. */
final class RescaledGauge implements Gauge {
    private final Gauge unscaled;
    private final double[] reach;

    RescaledGauge(Gauge unscaled, double[] reach) {
        this.unscaled = unscaled;
        this.reach = reach;
    }

    @Override
    public int size() {
        return reach.length;
    }

    @Override
    public double value(double[] x) {
        double[] scaled = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            scaled[j] = reach[j] * x[j];
        }
        return unscaled.value(scaled);
    }

    @Override
    public Gauge marginal(int... stations) {
        return stations.length == 1
                ? Gauge.of(1, x -> x[0])
                : new RescaledGauge(
                        unscaled.marginal(stations),
                        Arrays.stream(stations).mapToDouble(j -> reach[j]).toArray());
    }
}
