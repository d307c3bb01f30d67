package org.limitset.io.internal.results;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.limitset.engine.Replicates;

/**
 * A request with its answer.
 *
 * @param request what was asked
 * @param answer the model's answer
 * @param replicates those of the replicates, after a bootstrap
 */
public record Found<R, A>(R request, A answer, Optional<Replicates<A>> replicates) {
    /** Returns any number in the answer, with its 95% interval. */
    public Figure figure(ToDoubleFunction<A> number) {
        return new Figure(number.applyAsDouble(answer), replicates.map(all -> all.draws(number)));
    }

    /** Returns the same for a chance in one year. */
    public Figure annual(ToDoubleFunction<A> chance) {
        return new Figure(chance.applyAsDouble(answer), replicates.map(all -> all.annual(chance)));
    }
}
