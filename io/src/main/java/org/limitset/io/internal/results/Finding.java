package org.limitset.io.internal.results;

import java.util.Optional;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.Query;

/**
 * A query with its answer, ready to be shown.
 *
 * @param query the query
 * @param question the query in words
 * @param answer its answer
 * @param perEvent its probability in one event
 * @param annual its probability in one year, which is NaN for a conditional query or without a yearly rate
 */
public record Finding(Query query, String question, Answer answer, Figure perEvent, Figure annual) {

    public static Finding of(Model model, Query query, Answer answer, Optional<Bootstrap> bootstrap) {
        Figure perEvent = Figure.of(
                answer.perEvent(), bootstrap.map(draws -> draws.perEvent().get(query.name())));
        Figure annual =
                perEvent.map(p -> query.given().isEmpty() ? model.events().annual(p) : Double.NaN);
        return new Finding(query, Words.question(query, model.events().flows()), answer, perEvent, annual);
    }

    /** Returns the return period in years. */
    public Figure returnPeriod() {
        return annual.map(p -> 1 / p);
    }
}
