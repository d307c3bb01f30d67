package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.Points;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;

/** Which stations were in flood in each event of the record, or of the one simulation that all checks share. */
public final class InFlood {
    /** The quantiles u above which a station is said to be in flood. */
    public static final List<Double> LEVELS = List.of(0.9, 0.95, 0.98, 0.99);

    private static final double[] EXPONENTIAL =
            LEVELS.stream().mapToDouble(u -> -Math.log1p(-u)).toArray();

    private static final int STREAMS = 4;
    private static final int FIRST_STREAM = -10;

    /** By station, a bit per event. */
    private final long[][] present;

    /** The same by level. */
    private final long[][][] above;

    /** By level and event, the stations in flood. This and the next have the record's gaps in a simulation too. */
    private final int[][] extents;

    private final double[] largest;

    private InFlood(int stations, int events) {
        int words = (events + Long.SIZE - 1) / Long.SIZE;
        present = new long[stations][words];
        above = new long[EXPONENTIAL.length][stations][words];
        extents = new int[EXPONENTIAL.length][events];
        largest = new double[events];
    }

    public static InFlood observed(Points events) {
        InFlood floods = new InFlood(events.dimension(), events.size());
        for (int j = 0; j < events.dimension(); j++) {
            for (int i = 0; i < events.size(); i++) {
                floods.set(i, j, events.value(i, j), true);
            }
        }
        return floods;
    }

    /** Returns how many events take about a million values, or give χ at 0.98 a standard error of 0.035 at most. */
    public static int draws(FittedModel model) {
        return Math.max(10_000, Math.min(50_000, 1_000_000 / model.stations().size()));
    }

    /** Simulates a little over so many events. Each stream fills whole words of its own. */
    public static InFlood simulated(FittedModel model, int draws, Workers workers) {
        InFlood record = observed(model.margins().exponential());
        int each = (draws / STREAMS / Long.SIZE + 1) * Long.SIZE;
        InFlood floods = new InFlood(record.present.length, STREAMS * each);
        workers.map(STREAMS, stream -> {
            EventSource events = model.sampler()
                    .events(Randomness.CHECKS.stream(model.study().seed(), FIRST_STREAM - stream));
            for (int i = stream * each; i < (stream + 1) * each; i++) {
                double[] x = events.next();
                int row = (int) ((long) i * record.events() / floods.events());
                for (int j = 0; j < x.length; j++) {
                    floods.set(i, j, x[j], (record.present[j][row / Long.SIZE] & (1L << row)) != 0);
                }
            }
            return stream;
        });
        return floods;
    }

    private void set(int event, int station, double x, boolean recorded) {
        present[station][event / Long.SIZE] |= Double.isNaN(x) ? 0 : 1L << event;
        for (int level = 0; level < EXPONENTIAL.length && x > EXPONENTIAL[level]; level++) {
            above[level][station][event / Long.SIZE] |= 1L << event;
            extents[level][event] += recorded ? 1 : 0;
        }
        if (recorded && x > largest[event]) {
            largest[event] = x;
        }
    }

    public int events() {
        return largest.length;
    }

    /** Returns each event's largest value, in increasing order. */
    public double[] largest() {
        return Arrays.stream(largest).sorted().toArray();
    }

    /** Returns the events in which two stations were both in flood. */
    public int both(double u, int a, int b) {
        long[][] flooded = above[LEVELS.indexOf(u)];
        return common(flooded[a], flooded[b]);
    }

    /** Returns the mean of the two stations' own floods, among the events that have both. */
    public double single(double u, int a, int b) {
        long[][] flooded = above[LEVELS.indexOf(u)];
        return (common(flooded[a], present[b]) + common(flooded[b], present[a])) / 2.0;
    }

    public double chi(double u, int a, int b) {
        return both(u, a, b) / single(u, a, b);
    }

    /** Returns how many events had at least 0, 1, 2, … stations in flood. */
    public int[] atLeast(double u) {
        int[] counts = new int[present.length + 1];
        for (int extent : extents[LEVELS.indexOf(u)]) {
            counts[extent]++;
        }
        for (int k = present.length; k > 0; k--) {
            counts[k - 1] += counts[k];
        }
        return counts;
    }

    private static int common(long[] a, long[] b) {
        int count = 0;
        for (int word = 0; word < a.length; word++) {
            count += Long.bitCount(a[word] & b[word]);
        }
        return count;
    }
}
