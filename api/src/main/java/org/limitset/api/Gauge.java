package org.limitset.api;

import java.util.function.ToDoubleFunction;

/**
 * A gauge function g: positive and 1-homogeneous on x ≥ 0, with limit set {g ≤ 1}. To serve in a graph it needs
 * <em>standard margins</em>: its minimum over all coordinates but x<sub>j</sub> is x<sub>j</sub>.
 *
 * <p>A gauge is immutable and is called from several threads at once.
 */
public interface Gauge {

    /** Returns the gauge of {@code size} stations with the given formula. */
    static Gauge of(int size, ToDoubleFunction<double[]> formula) {
        return new Gauge() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public double value(double[] x) {
                return formula.applyAsDouble(x);
            }
        };
    }

    /** Returns the number of stations. */
    int size();

    /** Returns g(x), leaving {@code x} as it is. Coordinates may be zero. */
    double value(double[] x);

    /**
     * Returns the gauge of some of the stations: the minimum over the other coordinates, each ≥ 0. The default is a
     * numerical search that does not rely on convexity or smoothness.
     *
     * @param stations positions in increasing order, from 0
     */
    default Gauge marginal(int... stations) {
        return stations.length == size() ? this : SearchedMarginal.of(this, stations);
    }
}
