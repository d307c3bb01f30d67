package org.limitset.engine.internal.network.checks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Sampler;

/** Simulated copies of the record, each with the record's gaps, kept only as far as the checks need them. */
final class Copies {
    /** The quantiles at which stations are said to be in flood. */
    static final double[] LEVELS = {0.95, 0.99};

    private final int copies;
    private final int events;

    /** By level and station, the simulated events that are above it, gaps or not. */
    private final BitSet[][] above;

    /** By level, how many simulated events have each number of stations above it. */
    private final int[][] flooded;

    /** Each simulated event's largest coordinate, in increasing order. */
    private final double[] largest;

    /** Simulates about so many values, but at least two copies. */
    Copies(Sampler model, Points record, double values, long seed, Workers workers) {
        int stations = record.dimension();
        events = record.size();
        copies = (int) Math.max(2, Math.min(40, values / stations / events));
        above = new BitSet[LEVELS.length][stations];
        Arrays.stream(above).forEach(sets -> Arrays.setAll(sets, j -> new BitSet()));
        flooded = new int[LEVELS.length][stations + 1];
        largest = new double[copies * events];
        double[][] seen = IntStream.range(0, events).mapToObj(record::row).toArray(double[][]::new);
        workers.inOrder(
                copies,
                copy -> {
                    EventSource source = model.events(Randomness.CHECKS.stream(seed, copy));
                    return Map.entry(
                            (int) copy,
                            Stream.generate(() -> source.next().clone())
                                    .limit(events)
                                    .toList());
                },
                copy -> {
                    for (int i = 0; i < events; i++) {
                        add(copy.getKey() * events + i, copy.getValue().get(i), seen[i]);
                    }
                });
        Arrays.sort(largest);
    }

    int count() {
        return copies;
    }

    /** Returns χ of two stations at one of the levels. */
    double chi(int level, int a, int b) {
        BitSet both = (BitSet) above[level][a].clone();
        both.and(above[level][b]);
        return 2.0 * both.cardinality() / (above[level][a].cardinality() + above[level][b].cardinality());
    }

    /** Returns how many events of one copy have at least so many stations above a level, on average. */
    double withAtLeast(int level, int stations) {
        return (double) Arrays.stream(flooded[level]).skip(stations).sum() / copies;
    }

    /** Returns −log P(the largest coordinate is above x). Beyond the copies, that rises as one station's does. */
    double hazard(double x) {
        int last = largest.length - 5;
        int found = Arrays.binarySearch(largest, x);
        int below = Math.min(last, found >= 0 ? found : -found - 1);
        return -Math.log(1 - (double) below / largest.length) + Math.max(0, x - largest[last]);
    }

    private void add(int event, double[] x, double[] seen) {
        for (int level = 0; level < LEVELS.length; level++) {
            double threshold = -Math.log1p(-LEVELS[level]);
            int count = 0;
            for (int j = 0; j < x.length; j++) {
                if (x[j] > threshold) {
                    above[level][j].set(event);
                    count += Double.isNaN(seen[j]) ? 0 : 1;
                }
            }
            flooded[level][count]++;
        }
        for (int j = 0; j < x.length; j++) {
            largest[event] = x[j] > largest[event] && !Double.isNaN(seen[j]) ? x[j] : largest[event];
        }
    }
}
