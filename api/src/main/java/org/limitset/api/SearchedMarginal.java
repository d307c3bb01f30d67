package org.limitset.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The minimum of a gauge over the stations left out: a coarse grid, refined around its best point. */
final class SearchedMarginal implements Gauge {
    private static final int GRID_POINTS = 4000;

    private final Gauge whole;
    private final int[] kept;
    private final int[] dropped;

    SearchedMarginal(Gauge whole, int[] kept) {
        this.whole = whole;
        this.kept = kept.clone();
        this.dropped = IntStream.range(0, whole.size())
                .filter(j -> Arrays.binarySearch(kept, j) < 0)
                .toArray();
    }

    @Override
    public int size() {
        return kept.length;
    }

    @Override
    public double value(double[] x) {
        double[] best = new double[whole.size()];
        for (int j = 0; j < kept.length; j++) {
            best[kept[j]] = x[j];
        }
        int levels = (int) Math.max(3, Math.min(65, Math.pow(GRID_POINTS, 1.0 / dropped.length)));
        double reach = 2 * Arrays.stream(x).max().orElse(0);
        for (int j : dropped) {
            best[j] = reach / 2;
        }
        search(best, levels, reach / (levels - 1));
        for (double step = reach / (levels - 1); step > 1e-11 * reach; step /= 2) {
            search(best, 5, step);
        }
        return whole.value(best);
    }

    private void search(double[] best, int levels, double step) {
        double[] centre = best.clone();
        double[] trial = best.clone();
        double lowest = whole.value(best);
        for (int cell = 0; cell < Math.pow(levels, dropped.length); cell++) {
            int rest = cell;
            for (int j : dropped) {
                trial[j] = Math.max(0, centre[j] + step * (rest % levels - (levels - 1) / 2.0));
                rest /= levels;
            }
            double value = whole.value(trial);
            if (value < lowest) {
                lowest = value;
                System.arraycopy(trial, 0, best, 0, best.length);
            }
        }
    }
}
