package org.limitset.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A climate allowance: every flood is larger by a factor.
 *
 * @param all the factor of the stations that have none of their own
 * @param stations the others', by name
 */
public record Uplift(double all, Map<String, Double> stations) {
    /** Floods as they are. */
    public static final Uplift NONE = of(1);

    /** Checks that these are factors, and not percentages. */
    public Uplift {
        stations = Collections.unmodifiableMap(new LinkedHashMap<>(stations));
        Stream.concat(Stream.of(all), stations.values().stream())
                .forEach(factor -> Checks.require(
                        factor >= 0.5 && factor <= 4,
                        "uplift",
                        "a factor from 0.5 to 4, such as 1.25 for 25% more",
                        factor));
    }

    /** Returns one factor for every station. */
    public static Uplift of(double factor) {
        return new Uplift(factor, Map.of());
    }

    /** Returns a station's factor. */
    public double at(String station) {
        return stations.getOrDefault(station, all);
    }
}
