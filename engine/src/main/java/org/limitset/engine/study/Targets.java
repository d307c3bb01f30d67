package org.limitset.engine.study;

import java.util.List;
import org.limitset.api.InputException;

/**
 * What a bootstrap finds intervals for, beside the parameters.
 *
 * @param queries probabilities
 * @param returnLevels the return periods at which every station's flow is wanted
 * @param totals sums of flows, each with its return period
 * @param designs design floods
 */
public record Targets(List<Query> queries, List<Double> returnLevels, List<Sum> totals, List<Design> designs) {

    /** Nothing. */
    public static final Targets NONE = new Targets(List.of(), List.of(), List.of(), List.of());

    /**
     * A request for the sum of flows that is exceeded once in so many years.
     *
     * @param stations whose flows are added
     * @param years the return period
     */
    public record Sum(List<String> stations, double years) {

        /** Checks the stations and the return period. */
        public Sum {
            stations = Checks.distinct("totals", stations, 1);
            Checks.returnPeriod("return-levels", years);
        }
    }

    /** Copies the lists, and checks that queries have different names. */
    public Targets {
        queries = List.copyOf(queries);
        returnLevels = Checks.returnPeriods("return-levels", returnLevels);
        totals = List.copyOf(totals);
        designs = List.copyOf(designs);
        if (queries.stream().map(Query::name).distinct().count() < queries.size()) {
            throw new InputException("queries that are bootstrapped together need different names");
        }
    }

    /** Returns these targets with other queries. */
    public Targets withQueries(List<Query> value) {
        return new Targets(value, returnLevels, totals, designs);
    }

    /** Returns these targets with other return periods. */
    public Targets withReturnLevels(List<Double> value) {
        return new Targets(queries, value, totals, designs);
    }

    /** Returns these targets with other sums. */
    public Targets withTotals(List<Sum> value) {
        return new Targets(queries, returnLevels, value, designs);
    }

    /** Returns these targets with other design floods. */
    public Targets withDesigns(List<Design> value) {
        return new Targets(queries, returnLevels, totals, value);
    }
}
