package org.limitset.engine.study;

import java.util.List;

/**
 * A request for the flows that some stations exceed once in so many years.
 *
 * @param name the name under which it is reported
 * @param stations two or more
 * @param years the return period
 * @param either whether one station above its flow is enough, instead of all in one event
 */
public record Design(String name, List<String> stations, double years, boolean either) {

    /** Checks the stations and the return period. */
    public Design {
        stations = Checks.distinct("designs.stations", stations, 2);
        Checks.returnPeriod("designs.years", years);
    }

    /** Asks for flows that are all exceeded in one event. */
    public static Design together(List<String> stations, double years) {
        return new Design(String.join(" and ", stations), stations, years, false);
    }
}
