package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.result.Draws;
import org.limitset.io.internal.text.Json;

/**
 * An estimate, with its interval after a bootstrap.
 *
 * @param estimate the estimate
 * @param draws its replicates and their interval
 */
public record Figure(double estimate, Optional<Draws> draws) {
    /** Returns a figure whose range comes from no bootstrap. */
    public static Figure within(double estimate, double lower, double upper) {
        return new Figure(estimate, Optional.of(new Draws(new double[0], lower, upper)));
    }

    public boolean bootstrapped() {
        return draws.isPresent();
    }

    /** Returns the lower end, or NaN. */
    public double lower() {
        return draws.map(Draws::lower).orElse(Double.NaN);
    }

    /** Returns the upper end, or NaN. */
    public double upper() {
        return draws.map(Draws::upper).orElse(Double.NaN);
    }

    /** Returns the figure for a monotone function of the quantity. */
    public Figure map(DoubleUnaryOperator function) {
        double first = function.applyAsDouble(lower());
        double second = function.applyAsDouble(upper());
        return new Figure(
                function.applyAsDouble(estimate),
                draws.map(all -> new Draws(
                        Arrays.stream(all.values()).map(function).toArray(),
                        Math.min(first, second),
                        Math.max(first, second))));
    }

    /** Returns the estimate, followed by any interval in brackets. One that would only repeat the estimate is left out. */
    public String text(DoubleFunction<String> format) {
        String middle = format.apply(estimate);
        if (Double.isNaN(lower()) || Double.isNaN(upper())) {
            return middle;
        }
        String from = format.apply(lower());
        String to = format.apply(upper());
        return !from.equals(to)
                ? middle + " [" + from + " to " + to + "]"
                : from.equals(middle) ? middle : middle + " [" + from + "]";
    }

    public ObjectNode json() {
        ObjectNode json = Json.object().set("estimate", Json.number(estimate));
        if (bootstrapped()) {
            json.set("lower", Json.number(lower()));
            json.set("upper", Json.number(upper()));
        }
        return json;
    }
}
