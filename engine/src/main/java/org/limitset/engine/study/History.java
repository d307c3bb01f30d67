package org.limitset.engine.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Years outside a station's record in which every flood above some level is known. Its flows are of the kind that the
 * station's curve is of: peaks if it has any.
 *
 * @param station its name
 * @param from the first water year
 * @param to the last
 * @param above the level; a year without a flood here stayed below it
 * @param floods each known flood, by its year
 */
public record History(String station, int from, int to, double above, Map<Integer, Flood> floods) {
    private static final int LONGEST = 20_000;

    /**
     * One old flood, which is known exactly or only to lie in a range.
     *
     * @param lower the least that it was
     * @param upper the most
     */
    public record Flood(double lower, double upper) {
        /** Checks the range. */
        public Flood {
            Checks.require(
                    lower > 0 && lower <= upper && Double.isFinite(upper),
                    "a flood",
                    "a flow above 0, or a range such as [8200, 9000]",
                    lower == upper ? lower : List.of(lower, upper));
        }

        /** Returns a flood that is known exactly. */
        public static Flood of(double flow) {
            return new Flood(flow, flow);
        }
    }

    /** Checks that the floods lie in the period and above the level. */
    public History {
        Checks.require(
                to >= from && (long) to - from < LONGEST,
                "data.history.to",
                "a year from " + from + " to " + (from + LONGEST - 1L),
                to);
        Checks.require(above > 0 && Double.isFinite(above), "data.history.above", "a flow above 0", above);
        floods = Collections.unmodifiableMap(new TreeMap<>(floods));
        for (Map.Entry<Integer, Flood> flood : floods.entrySet()) {
            int year = flood.getKey();
            Checks.require(
                    year >= from && year <= to, "data.history.floods", "of the years " + from + " to " + to, year);
            Checks.require(
                    flood.getValue().upper() >= above,
                    "data.history.floods",
                    "above the period's level, since a smaller one may not be the largest of its year",
                    flood.getValue().upper());
        }
    }
}
