package org.limitset.engine.study;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;

/** A question about one event. Each method returns a new query, and an event must meet all that a query says. */
public final class Query {
    private final String name;
    private final Map<String, Level> exceed;
    private final Map<String, Level> below;
    private final Map<String, Level> given;
    private final OptionalInt atLeast;
    private final Optional<Total> total;

    /**
     * A level for the sum of several stations' flows.
     *
     * @param stations whose flows are added
     * @param above the level of the sum, in the units of the data
     */
    public record Total(List<String> stations, double above) {

        /** Checks that the stations are distinct and the level is finite. */
        public Total {
            stations = Checks.distinct("total", stations, 1);
            Checks.require(Double.isFinite(above), "total.above", "a finite number", above);
        }
    }

    private Query(
            String name,
            Map<String, Level> exceed,
            Map<String, Level> below,
            Map<String, Level> given,
            OptionalInt atLeast,
            Optional<Total> total) {
        this.name = name;
        this.exceed = exceed;
        this.below = below;
        this.given = given;
        this.atLeast = atLeast;
        this.total = total;
    }

    /** Starts a query, which needs at least one level to exceed or a total. */
    public static Query named(String name) {
        return new Query(name, Map.of(), Map.of(), Map.of(), OptionalInt.empty(), Optional.empty());
    }

    /** Asks that a station is above a level. */
    public Query exceed(String station, Level level) {
        return new Query(name, plus(exceed, station, level), below, given, atLeast, total);
    }

    /** Returns the levels to exceed. */
    public Map<String, Level> exceed() {
        return exceed;
    }

    /** Asks that a station is at or below a level. */
    public Query below(String station, Level level) {
        return new Query(name, exceed, plus(below, station, level), given, atLeast, total);
    }

    /** Returns the levels to stay at or below. */
    public Map<String, Level> below() {
        return below;
    }

    /** Makes the probability conditional on a station being above a level. */
    public Query given(String station, Level level) {
        return new Query(name, exceed, below, plus(given, station, level), atLeast, total);
    }

    /** Returns the levels that are known to be exceeded. */
    public Map<String, Level> given() {
        return given;
    }

    /** Asks for only so many of the levels added so far with {@link #exceed(String, Level)}, instead of all. */
    public Query atLeast(int count) {
        Checks.require(
                count >= 1 && count <= exceed.size(),
                "at-least",
                "from 1 to the number of levels to exceed (" + exceed.size() + ")",
                count);
        return new Query(name, exceed, below, given, OptionalInt.of(count), total);
    }

    /** Returns how many of the levels must be exceeded. */
    public int atLeast() {
        return atLeast.orElse(exceed.size());
    }

    /** Asks that the sum of some stations' flows is above a level. */
    public Query total(List<String> stations, double above) {
        return new Query(name, exceed, below, given, atLeast, Optional.of(new Total(stations, above)));
    }

    /** Returns the level for a sum of flows, if there is one. */
    public Optional<Total> total() {
        return total;
    }

    /** Returns the name under which the answer is reported. */
    public String name() {
        return name;
    }

    /** Returns every station that the query mentions, once each. */
    public List<String> stations() {
        return Stream.of(exceed.keySet(), total.map(Total::stations).orElse(List.of()), below.keySet(), given.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Query query && parts().equals(query.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Query" + parts();
    }

    private List<Map.Entry<String, ?>> parts() {
        return List.of(
                Map.entry("name", name),
                Map.entry("exceed", exceed),
                Map.entry("atLeast", atLeast()),
                Map.entry("below", below),
                Map.entry("given", given),
                Map.entry("total", total));
    }

    private static Map<String, Level> plus(Map<String, Level> levels, String station, Level level) {
        Map<String, Level> more = new LinkedHashMap<>(levels);
        if (more.put(station, level) != null) {
            throw new InputException("station '" + station + "' is given two levels; keep one");
        }
        return Collections.unmodifiableMap(more);
    }
}
