package org.limitset.engine.internal;

import java.util.Arrays;

/** One station's values, sorted once, so that ranks under any weights take linear time. Gaps have no rank. */
public final class Ranking {
    private final double[] distinct;
    private final int[] positions;

    /** Flows are rounded and repeat a lot, so a hash table first finds the distinct ones, and only those are sorted. */
    public Ranking(double[] values) {
        int bits = 33 - Integer.numberOfLeadingZeros(values.length);
        int[] table = new int[1 << bits];
        double[] seen = new double[values.length + 1];
        int count = 0;
        positions = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            // Adding 0 turns −0 into 0, which bits would tell apart.
            double value = values[i] + 0.0;
            if (!Double.isNaN(value)) {
                int slot = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> (64 - bits));
                while (table[slot] != 0 && seen[table[slot]] != value) {
                    slot = (slot + 1) & (table.length - 1);
                }
                if (table[slot] == 0) {
                    table[slot] = ++count;
                    seen[count] = value;
                }
                positions[i] = table[slot];
            }
        }
        distinct = Arrays.copyOfRange(seen, 1, count + 1);
        Arrays.sort(distinct);
        int[] levels = new int[count + 1];
        levels[0] = -1;
        for (int k = 1; k <= count; k++) {
            levels[k] = Arrays.binarySearch(distinct, seen[k]);
        }
        for (int i = 0; i < positions.length; i++) {
            positions[i] = levels[positions[i]];
        }
    }

    /** Returns how many distinct values there are. */
    public int levels() {
        return distinct.length;
    }

    /** Returns a distinct value, counting up from the smallest. */
    public double value(int level) {
        return distinct[level];
    }

    /** Returns whether a row has a value. */
    public boolean has(int row) {
        return positions[row] >= 0;
    }

    /** Returns which distinct value a row has, if it has one. */
    public int level(int row) {
        return positions[row];
    }

    /** Returns how often each distinct value occurs, when each row counts as often as given. */
    public int[] counts(int[] repeats) {
        int[] counts = new int[distinct.length];
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0) {
                counts[positions[i]] += repeats[i];
            }
        }
        return counts;
    }

    /** Returns for each row the share of the values above it, ties counting half, when each counts as often as given. */
    public double[] survivals(int[] repeats) {
        int[] counts = counts(repeats);
        double[] ranks = averageRanks(counts);
        double total = Arrays.stream(counts).sum();
        double[] survivals = new double[positions.length];
        for (int i = 0; i < survivals.length; i++) {
            survivals[i] = has(i) && repeats[i] > 0 ? 1 - (ranks[positions[i]] - 0.5) / total : Double.NaN;
        }
        return survivals;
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
