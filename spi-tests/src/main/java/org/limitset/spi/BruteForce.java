package org.limitset.spi;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;

/**
 * The minimum of a gauge over the stations left out, from its values alone. The free coordinates are cut into ever more
 * boxes, each searched by itself, until the minimum that was claimed is found or the boxes are small.
 */
final class BruteForce {
    private static final int MOST_BOXES = 600;

    private final Gauge gauge;
    private final double[] point;
    private final int[] dropped;
    private final double scale;

    BruteForce(Gauge gauge, int[] kept, double[] x) {
        this.gauge = gauge;
        point = new double[gauge.size()];
        for (int j = 0; j < kept.length; j++) {
            point[kept[j]] = x[j];
        }
        dropped = IntStream.range(0, gauge.size())
                .filter(j -> Arrays.binarySearch(kept, j) < 0)
                .toArray();
        scale = Arrays.stream(x).max().orElseThrow();
    }

    /** Returns the least value found, stopping early once that is no more than {@code enough}. */
    double minimum(double enough) {
        double least = search(y -> y, 0, 0);
        for (int cuts = 2; least > enough && Math.pow(cuts, dropped.length) <= MOST_BOXES; cuts *= 2) {
            for (int box = 0; least > enough && box < Math.pow(cuts, dropped.length); box++) {
                least = Math.min(least, search(y -> Math.min(y, 1), box, cuts));
            }
        }
        return least;
    }

    /** The default marginal does the searching, on a function whose first coordinate is idle. */
    private double search(DoubleUnaryOperator confine, int box, int cuts) {
        Gauge inBox = Gauge.of(dropped.length + 1, y -> {
            int rest = box;
            for (int j = 0; j < dropped.length; j++) {
                double place = confine.applyAsDouble(y[j + 1]);
                if (cuts > 0) {
                    place = (rest % cuts + place) / (cuts - rest % cuts - place + 1e-6);
                    rest /= cuts;
                }
                point[dropped[j]] = scale * place;
            }
            return gauge.value(point);
        });
        return inBox.marginal(0).value(new double[] {1});
    }
}
