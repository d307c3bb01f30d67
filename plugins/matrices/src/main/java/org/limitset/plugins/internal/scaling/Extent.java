package org.limitset.plugins.internal.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Gauge;

/** The points at which a limit set {h ≤ 1} reaches farthest along each station. */
public final class Extent {
    /** Each is scaled to 1 at its own station, so that m<sub>j</sub> = 1/h there. */
    private final double[][] tips;

    public Extent(Gauge gauge) {
        tips = IntStream.range(0, gauge.size()).mapToObj(j -> tip(gauge, j)).toArray(double[][]::new);
    }

    /** Returns the tips, by station. */
    public List<double[]> tips() {
        return Stream.of(tips).map(double[]::clone).toList();
    }

    /** Returns h at each tip. */
    public double[] heights(Gauge gauge) {
        return Stream.of(tips).mapToDouble(gauge::value).toArray();
    }

    /** Rescales the gauge that these tips were found for or, to first order, one close to it. */
    public Gauge rescale(Gauge gauge) {
        return new RescaledGauge(
                gauge, Arrays.stream(heights(gauge)).map(height -> 1 / height).toArray());
    }

    /** The search for a marginal gives only the least value, so the point is noted as it passes. */
    private static double[] tip(Gauge gauge, int station) {
        double[] tip = new double[gauge.size()];
        double[] least = {Double.POSITIVE_INFINITY};
        Gauge watched = Gauge.of(gauge.size(), x -> {
            double value = gauge.value(x);
            if (value < least[0] * x[station] || Double.isNaN(value)) {
                least[0] = value / x[station];
                Arrays.setAll(tip, j -> x[j] / x[station]);
            }
            return value;
        });
        watched.marginal(station).value(new double[] {1});
        return tip;
    }
}
