package org.limitset.io.internal.results;

import java.util.Optional;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.Query;

/**
 * A query with its answer, ready to be shown.
 *
 * @param model the model that answered
 * @param query the query
 * @param answer its answer
 * @param perEvent its probability in one event
 */
public record Finding(Model model, Query query, Answer answer, Figure perEvent) {

    public static Finding of(Model model, Query query, Answer answer, Optional<Bootstrap> bootstrap) {
        return new Finding(
                model,
                query,
                answer,
                Figure.of(
                        answer.perEvent(),
                        bootstrap.map(draws -> draws.perEvent().get(query.name()))));
    }

    /** Returns the query in words. */
    public String question() {
        return Words.question(query, model.events().flows());
    }

    /** Returns the probability in one year, which is NaN for a conditional query or without a yearly rate. */
    public Figure annual() {
        return perEvent.map(this::inAYear);
    }

    /** Returns the return period in years. */
    public Figure returnPeriod() {
        return annual().map(p -> 1 / p);
    }

    /** Returns the second opinion on the probability in one year, or NaN. */
    public double annualCheck() {
        return inAYear(answer.check());
    }

    /** Returns the query's key under which one of the answer's levels stands. */
    public String role(int level) {
        int exceeded = query.exceed().size();
        return level < exceeded ? "exceed" : level < exceeded + query.below().size() ? "below" : "given";
    }

    public String unit(String station) {
        return model.events().flows().stations().stream()
                .filter(heading -> heading.name().equals(station))
                .map(Flows.Station::unit)
                .findFirst()
                .orElse("");
    }

    /** Returns what a total adds, if the query has one and that needs saying. */
    public Optional<String> note() {
        return query.total().filter(total -> total.stations().size() > 1).flatMap(total -> Words.aboutTotals(model));
    }

    private double inAYear(double probability) {
        return query.given().isEmpty() ? model.events().annual(probability) : Double.NaN;
    }
}
