package org.limitset.engine.internal.distribution;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * At least {@code count} of some stations are above their levels, on the exponential scale. A level of 0 is always
 * exceeded, and an infinite one never.
 *
 * @param stations their positions
 * @param levels one per station
 * @param count how many must be exceeded
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never changed
public record Clause(int[] stations, double[] levels, int count) {

    /** Returns the clause that all of the stations are above one level. */
    public static Clause all(int[] stations, double level) {
        double[] levels = new double[stations.length];
        Arrays.fill(levels, level);
        return new Clause(stations, levels, stations.length);
    }

    public Clause withCount(int other) {
        return new Clause(stations, levels, other);
    }

    /** Returns the same with each level replaced, given its station. */
    public Clause withLevels(BiFunction<Integer, Double, Double> level) {
        double[] others = new double[levels.length];
        Arrays.setAll(others, k -> level.apply(stations[k], levels[k]));
        return new Clause(stations, others, count);
    }

    /** Returns the highest level that must be exceeded for it to hold. */
    public double threshold() {
        return Arrays.stream(levels).sorted().toArray()[count - 1];
    }

    public boolean needsAll() {
        return count == stations.length;
    }

    /** Returns the factor by which a point or an angle must be scaled for the clause to begin to hold. */
    public double entry(double[] x) {
        if (needsAll()) {
            double last = 0;
            for (int k = 0; k < stations.length; k++) {
                last = Math.max(last, crossing(x, k));
            }
            return last;
        }
        double[] crossings = new double[stations.length];
        Arrays.setAll(crossings, k -> crossing(x, k));
        Arrays.sort(crossings);
        return crossings[count - 1];
    }

    /** Returns whether it holds at a point of the whole network. */
    public boolean holds(double[] x) {
        return holds(j -> x[j]);
    }

    boolean holds(IntToDoubleFunction coordinate) {
        int misses = stations.length - count;
        for (int k = 0; k < stations.length && misses >= 0; k++) {
            if (levels[k] > 0 && coordinate.applyAsDouble(stations[k]) <= levels[k]) {
                misses--;
            }
        }
        return misses >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clause that
                && count == that.count
                && Arrays.equals(stations, that.stations)
                && Arrays.equals(levels, that.levels);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * count + Arrays.hashCode(stations)) + Arrays.hashCode(levels);
    }

    private double crossing(double[] x, int k) {
        return levels[k] > 0 ? levels[k] / x[stations[k]] : 0;
    }
}
