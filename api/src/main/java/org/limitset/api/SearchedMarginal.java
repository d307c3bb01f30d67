package org.limitset.api;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The minimum of any gauge over the stations left out, found by a {@link MarginalSearch} at each point. */
final class SearchedMarginal implements Gauge {
    private final Gauge whole;
    private final int[] kept;
    private final int[] dropped;

    private SearchedMarginal(Gauge whole, int[] kept) {
        this.whole = whole;
        this.kept = kept.clone();
        this.dropped = IntStream.range(0, whole.size())
                .filter(j -> Arrays.binarySearch(kept, j) < 0)
                .toArray();
    }

    /** Returns the marginal. That of one station is linear, so it takes a single search. */
    static Gauge of(Gauge whole, int[] kept) {
        Gauge searched = new SearchedMarginal(whole, kept);
        if (kept.length > 1) {
            return searched;
        }
        double slope = searched.value(new double[] {1});
        return Gauge.of(1, x -> slope * x[0]);
    }

    @Override
    public int size() {
        return kept.length;
    }

    @Override
    public double value(double[] x) {
        double scale = Arrays.stream(x).max().orElse(0);
        if (scale == 0) {
            return 0;
        }
        double[] levels = Arrays.stream(x).map(coordinate -> coordinate / scale).toArray();
        double[] point = new double[whole.size()];
        for (int j = 0; j < kept.length; j++) {
            point[kept[j]] = levels[j];
        }
        ToDoubleFunction<double[]> slice = free -> {
            for (int j = 0; j < dropped.length; j++) {
                point[dropped[j]] = free[j];
            }
            return whole.value(point);
        };
        return scale * MarginalSearch.minimum(slice, dropped.length, levels);
    }

    /** One search over everything left out, rather than a search of searches. */
    @Override
    public Gauge marginal(int... stations) {
        return of(whole, Arrays.stream(stations).map(j -> kept[j]).toArray());
    }
}
