package org.limitset.engine.internal.simulation;

import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.fit.Rays;
import org.limitset.engine.internal.risk.Region;

/** Counts the events of an event set that fall in one region, without ever forming their coordinates. */
final class RegionCounter {
    private final Region region;
    private final double[] entries;
    private final double[] exits;
    private long beyondThreshold;

    RegionCounter(Region region, Rays rays) {
        this.region = region;
        this.entries = rays.all().stream()
                .mapToDouble(ray -> region.entry(ray.angle(), 0))
                .toArray();
        this.exits =
                rays.all().stream().mapToDouble(ray -> region.exit(ray.angle())).toArray();
    }

    void add(int ray, double radius) {
        if (radius > entries[ray] && radius <= exits[ray]) {
            beyondThreshold++;
        }
    }

    /** Returns the count, given how often each observed event was kept as it is. */
    long count(Points events, long[] kept) {
        return beyondThreshold
                + IntStream.range(0, kept.length)
                        .filter(i -> region.contains(events, i))
                        .mapToLong(i -> kept[i])
                        .sum();
    }
}
