package org.limitset.engine.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;

/** A gauge on some of the stations. */
public final class CliqueGauge {
    private final int[] stations;
    private final Gauge gauge;

    /** Takes the stations in increasing order. */
    public CliqueGauge(int[] stations, Gauge gauge) {
        this.stations = stations;
        this.gauge = gauge;
    }

    public int[] stations() {
        return stations;
    }

    public Gauge gauge() {
        return gauge;
    }

    /** Returns g_C(x_C) − Σ_C x, what this clique adds to the gauge of independent stations. */
    double term(double[] x) {
        double[] part = new double[stations.length];
        double sum = 0;
        for (int k = 0; k < part.length; k++) {
            part[k] = x[stations[k]];
            sum += part[k];
        }
        return gauge.value(part) - sum;
    }

    boolean holdsAll(int[] others) {
        int found = 0;
        for (int station : stations) {
            for (int other : others) {
                found += station == other ? 1 : 0;
            }
        }
        return found == others.length;
    }

    /** Returns the marginal gauge of those of its stations that pass a test. */
    CliqueGauge keeping(IntPredicate kept) {
        int[] positions = IntStream.range(0, stations.length)
                .filter(k -> kept.test(stations[k]))
                .toArray();
        return new CliqueGauge(Arrays.stream(positions).map(k -> stations[k]).toArray(), gauge.marginal(positions));
    }
}
