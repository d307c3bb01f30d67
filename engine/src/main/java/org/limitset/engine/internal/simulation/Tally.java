package org.limitset.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.limitset.engine.internal.distribution.Region;

/** Counts the simulated events that fall in each of some regions, the years that hold them, and each station's floods. */
final class Tally {
    private final Region[] regions;
    private final double[] entries;
    private final double[] stationLevels;
    private final double lowest;
    private final long[] inRegion;
    private final long[] years;
    private final long[] lastYear;
    private final long[] atStation;

    Tally(List<Region> regions, double[] stationLevels) {
        this.regions = regions.toArray(Region[]::new);
        this.entries = regions.stream().mapToDouble(Region::threshold).toArray();
        this.stationLevels = stationLevels;
        this.lowest =
                Arrays.stream(entries).reduce(Arrays.stream(stationLevels).min().orElseThrow(), Math::min);
        this.inRegion = new long[regions.size()];
        this.years = new long[regions.size()];
        this.lastYear = new long[regions.size()];
        this.atStation = new long[stationLevels.length];
    }

    /** Counts an event, the years coming in order. Its largest coordinate rules most of them out at once. */
    void add(long year, double[] x) {
        double largest = Years.largest(x);
        if (largest < lowest) {
            return;
        }
        for (int r = 0; r < regions.length; r++) {
            if (largest >= entries[r] && regions[r].contains(x)) {
                inRegion[r]++;
                years[r] += year > lastYear[r] ? 1 : 0;
                lastYear[r] = year;
            }
        }
        for (int j = 0; j < x.length; j++) {
            atStation[j] += x[j] > stationLevels[j] ? 1 : 0;
        }
    }

    /** Adds the counts of other years. */
    void add(Tally other) {
        Arrays.setAll(inRegion, r -> inRegion[r] + other.inRegion[r]);
        Arrays.setAll(years, r -> years[r] + other.years[r]);
        Arrays.setAll(atStation, j -> atStation[j] + other.atStation[j]);
    }

    long inRegion(int region) {
        return inRegion[region];
    }

    long yearsWith(int region) {
        return years[region];
    }

    long atStation(int station) {
        return atStation[station];
    }
}
