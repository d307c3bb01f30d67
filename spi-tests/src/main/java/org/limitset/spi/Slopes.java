package org.limitset.spi;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.Points;

/**
 * The slopes of a function of a gauge's parameters: as declared, and by one-sided differences.
 *
 * @param gradient writes the declared gradient, given the parameters and an array for it
 */
record Slopes(GaugeCase at, ToDoubleFunction<double[]> function, BiConsumer<double[], double[]> gradient) {

    /** Returns those of a sum of the gauge's values, with factors of both signs. */
    static Slopes ofValues(GaugeCase at) {
        Points points = at.rotations();
        double[] factors =
                IntStream.range(0, points.size()).mapToDouble(i -> 1.5 - 2 * i).toArray();
        return new Slopes(
                at,
                parameters -> {
                    Gauge gauge = at.form().at(parameters);
                    return IntStream.range(0, factors.length)
                            .mapToDouble(i -> factors[i] * gauge.value(points.row(i)))
                            .sum();
                },
                (parameters, gradient) -> at.form().bind(points).gradient(parameters, factors.clone(), gradient));
    }

    static Slopes ofPenalty(GaugeCase at) {
        return new Slopes(at, at.form()::penalty, at.form()::penaltyGradient);
    }

    /** The array starts as NaN, because the gradient must be written and not added. */
    double[] declared() {
        double[] declared = at.parameters();
        Arrays.fill(declared, Double.NaN);
        gradient.accept(at.parameters(), declared);
        return declared;
    }

    /** Returns the slope on the side −1 or 1, or NaN if a bound or a joint constraint is in the way. */
    double difference(int k, int side) {
        double[] moved = at.parameters();
        double step = side * 1e-6 * Math.max(0.1, Math.abs(moved[k]));
        moved[k] += step;
        boolean allowed = at.form().parameters().get(k).clamp(moved[k]) == moved[k]
                && at.form().admits(moved);
        return allowed ? (function.applyAsDouble(moved) - function.applyAsDouble(at.parameters())) / step : Double.NaN;
    }

    /** Returns the size of the function, against which rounding is judged. */
    double magnitude() {
        return Math.abs(function.applyAsDouble(at.parameters()))
                + Arrays.stream(at.point()).sum();
    }
}
