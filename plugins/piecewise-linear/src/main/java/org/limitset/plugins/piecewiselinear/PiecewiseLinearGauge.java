package org.limitset.plugins.piecewiselinear;

import org.limitset.api.Gauge;

/** The gauge of a surface that no longer moves. */
record PiecewiseLinearGauge(Surface surface) implements Gauge {

    @Override
    public int size() {
        return surface.lattice().size();
    }

    @Override
    public double value(double[] x) {
        return surface.value(x, new double[x.length]);
    }

    @Override
    public Gauge marginal(int... stations) {
        return stations.length == size() ? this : Shadow.of(surface, stations.clone());
    }
}
