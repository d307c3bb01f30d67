package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.result.Draws;
import org.limitset.io.internal.text.Json;

/**
 * An estimate, with its interval after a bootstrap.
 *
 * @param estimate the estimate
 * @param bootstrapped whether there was a bootstrap
 * @param lower the lower end, or NaN
 * @param upper the upper end, or NaN
 */
public record Figure(double estimate, boolean bootstrapped, double lower, double upper) {

    public static Figure of(double estimate, Optional<Draws> draws) {
        return new Figure(
                estimate,
                draws.isPresent(),
                draws.map(Draws::lower).orElse(Double.NaN),
                draws.map(Draws::upper).orElse(Double.NaN));
    }

    /** Returns the figure for a monotone function of the quantity. */
    public Figure map(DoubleUnaryOperator function) {
        double first = function.applyAsDouble(lower);
        double second = function.applyAsDouble(upper);
        return new Figure(
                function.applyAsDouble(estimate), bootstrapped, Math.min(first, second), Math.max(first, second));
    }

    /** Returns the estimate, followed by any interval in brackets. */
    public String text(DoubleFunction<String> format) {
        return format.apply(estimate)
                + (bootstrapped ? " [" + format.apply(lower) + " to " + format.apply(upper) + "]" : "");
    }

    public ObjectNode json() {
        ObjectNode json = Json.object().set("estimate", Json.number(estimate));
        if (bootstrapped) {
            json.set("lower", Json.number(lower));
            json.set("upper", Json.number(upper));
        }
        return json;
    }
}
