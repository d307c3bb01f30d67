package org.limitset.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.limitset.engine.internal.distribution.Region;

/** Counts the simulated events that fall in each of some regions, and above one level at each station. */
final class Tally {
    private final Region[] regions;
    private final double[] entries;
    private final double stationLevel;
    private final double lowest;
    private final long[] inRegion;
    private final long[] atStation;
    private long events;

    Tally(List<Region> regions, int stations, double stationLevel) {
        this.regions = regions.toArray(Region[]::new);
        this.entries = regions.stream().mapToDouble(Region::threshold).toArray();
        this.stationLevel = stationLevel;
        this.lowest = Arrays.stream(entries).reduce(stationLevel, Math::min);
        this.inRegion = new long[regions.size()];
        this.atStation = new long[stations];
    }

    /** Counts an event. Its largest coordinate rules most of them out at once. */
    void add(double[] x, double largest) {
        events++;
        if (largest < lowest) {
            return;
        }
        for (int r = 0; r < regions.length; r++) {
            if (largest >= entries[r] && regions[r].contains(x)) {
                inRegion[r]++;
            }
        }
        for (int j = 0; largest > stationLevel && j < x.length; j++) {
            atStation[j] += x[j] > stationLevel ? 1 : 0;
        }
    }

    void add(Tally other) {
        events += other.events;
        Arrays.setAll(inRegion, r -> inRegion[r] + other.inRegion[r]);
        Arrays.setAll(atStation, j -> atStation[j] + other.atStation[j]);
    }

    long events() {
        return events;
    }

    long inRegion(int region) {
        return inRegion[region];
    }

    long atStation(int station) {
        return atStation[station];
    }
}
