package org.limitset.engine.result;

import java.util.List;

/**
 * What was counted in simulated years.
 *
 * @param years how many years
 * @param events how many events they held
 * @param queries a count per query
 * @param kept how many of the events were high enough to be handed over
 * @param stations how often each station passed its 100-year flow
 * @param corrected whether the queries' rates are corrected for events that do not follow the margins, as the radial
 *     model's do not
 */
public record EventSet(
        long years, long events, List<Count> queries, long kept, List<StationCount> stations, boolean corrected) {

    /** Creates an event set whose rates needed no correction. */
    public EventSet(long years, long events, List<Count> queries, long kept, List<StationCount> stations) {
        this(years, events, queries, kept, stations, false);
    }

    /** Creates an event set that kept every event and counted no station. */
    public EventSet(long years, long events, List<Count> queries) {
        this(years, events, queries, events, List.of());
    }

    /**
     * How often a query's event happened.
     *
     * @param name the query's name
     * @param count how many events met all of it, its condition included
     * @param perEvent the probability in one event that the count stands for, as an answer states it; for a
     *     conditional query, given its condition
     * @param annual the corrected number of such events per year; NaN for a conditional query
     * @param years how many years held at least one; −1 if they were not counted
     */
    public record Count(String name, long count, double perEvent, double annual, long years) {

        /** Creates a count of events alone. */
        public Count(String name, long count, double perEvent, double annual) {
            this(name, count, perEvent, annual, -1);
        }
    }

    /**
     * How often one station passed its 100-year flow.
     *
     * @param station its name
     * @param count how many simulated events did
     * @param due how many its fitted margin expects
     */
    public record StationCount(String station, long count, double due) {}
}
