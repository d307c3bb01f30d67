package org.limitset.engine.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.limitset.api.Points;

/** Events in which some stations have no value, which is NaN. */
public final class Gaps {
    private Gaps() {}

    /** Returns the rows that have every value. */
    public static int[] completeRows(Points events) {
        double[] sums = events.radii();
        return IntStream.range(0, sums.length)
                .filter(i -> !Double.isNaN(sums[i]))
                .toArray();
    }

    /** Returns the events that have every value. */
    public static Points complete(Points events) {
        int[] rows = completeRows(events);
        return rows.length == events.size() ? events : events.rows(rows);
    }

    /** Returns each event's largest value. */
    public static double[] largest(Points events) {
        double[] largest = new double[events.size()];
        for (int j = 0; j < events.dimension(); j++) {
            for (int i = 0; i < largest.length; i++) {
                largest[i] = events.value(i, j) > largest[i] ? events.value(i, j) : largest[i];
            }
        }
        return largest;
    }

    /** Returns the weight of the events at which all of some stations are above each of some increasing levels. */
    public static double[] countsAbove(Points events, int[] stations, double[] levels) {
        double[] smallest = events.column(stations[0]);
        for (int s = 1; s < stations.length; s++) {
            double[] column = events.column(stations[s]);
            for (int i = 0; i < column.length; i++) {
                smallest[i] = Math.min(smallest[i], column[i]);
            }
        }
        double[] counts = new double[levels.length];
        for (int i = 0; i < smallest.length; i++) {
            for (int k = 0; k < levels.length && smallest[i] > levels[k]; k++) {
                counts[k] += events.weight(i);
            }
        }
        return counts;
    }

    /** Returns the places where a series has a value. */
    public static BitSet present(double[] series) {
        BitSet present = new BitSet(series.length);
        for (int i = 0; i < series.length; i++) {
            if (!Double.isNaN(series[i])) {
                present.set(i);
            }
        }
        return present;
    }
}
