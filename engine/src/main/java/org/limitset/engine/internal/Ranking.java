package org.limitset.engine.internal;

import java.util.Arrays;

/** One station's values, sorted once, so that ranks under any weights take linear time. */
public final class Ranking {
    private final double[] distinct;
    private final int[] positions;

    public Ranking(double[] values) {
        // Adding 0 turns −0 into 0, which sorting would tell apart.
        double[] sorted = Arrays.stream(values).map(value -> value + 0.0).toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        distinct = Arrays.copyOf(sorted, count);
        positions = new int[values.length];
        Arrays.setAll(positions, i -> Arrays.binarySearch(distinct, values[i] + 0.0));
    }

    /** Returns how many distinct values there are. */
    public int levels() {
        return distinct.length;
    }

    /** Returns a distinct value, counting up from the smallest. */
    public double value(int level) {
        return distinct[level];
    }

    /** Returns which distinct value a row has. */
    public int level(int row) {
        return positions[row];
    }

    /** Returns how often each distinct value occurs, when each row counts as often as given. */
    public int[] counts(int[] repeats) {
        int[] counts = new int[distinct.length];
        for (int i = 0; i < positions.length; i++) {
            counts[positions[i]] += repeats[i];
        }
        return counts;
    }

    /** Returns each row's rank from 1, with ties sharing their average. */
    public double[] ranks() {
        double[] ranks = averageRanks(counts(once(positions.length)));
        return Arrays.stream(positions).mapToDouble(level -> ranks[level]).toArray();
    }

    /** Returns the average rank of each of some increasing values that occur as often as given. */
    public static double[] averageRanks(int[] counts) {
        double[] ranks = new double[counts.length];
        int below = 0;
        for (int k = 0; k < counts.length; k++) {
            ranks[k] = below + (counts[k] + 1) / 2.0;
            below += counts[k];
        }
        return ranks;
    }

    /** Returns the repeats under which each row counts once. */
    public static int[] once(int rows) {
        int[] repeats = new int[rows];
        Arrays.fill(repeats, 1);
        return repeats;
    }
}
