package org.limitset.engine.result;

import java.util.List;

/**
 * What was counted in simulated years.
 *
 * @param years how many years
 * @param events how many events they held
 * @param queries a count per query
 */
public record EventSet(long years, long events, List<Count> queries) {

    /**
     * How often a query's event happened.
     *
     * @param name the query's name
     * @param count how many events met all of it, its condition included
     * @param perEvent the corrected share of events; for a conditional query, of those that met the condition
     * @param annual the corrected number of such events per year; NaN for a conditional query
     */
    public record Count(String name, long count, double perEvent, double annual) {}
}
