package org.limitset.spi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The slopes of a weighted sum of a gauge's values in its parameters: as declared, and by one-sided differences. */
final class Slopes {
    private final GaugeCase at;
    private final Points points;
    private final double[] factors;
    private final double sum;

    Slopes(GaugeCase at) {
        this.at = at;
        points = at.rotations();
        factors =
                IntStream.range(0, points.size()).mapToDouble(i -> 1.5 - 2 * i).toArray();
        sum = sum(at.gauge());
    }

    /** The array starts as NaN, because the gradient must be written and not added. */
    double[] declared() {
        double[] gradient = at.parameters();
        Arrays.fill(gradient, Double.NaN);
        at.form().bind(points).gradient(at.parameters(), factors.clone(), gradient);
        return gradient;
    }

    /** Returns the slope on the side −1 or 1, or NaN if a bound or a joint constraint is in the way. */
    double difference(int k, int side) {
        Parameter parameter = at.form().parameters().get(k);
        double[] moved = at.parameters();
        double step = side * 1e-6 * Math.max(0.1, Math.abs(moved[k]));
        moved[k] += step;
        boolean allowed = parameter.lower() <= moved[k]
                && moved[k] <= parameter.upper()
                && at.form().admits(moved);
        return allowed ? (sum(at.form().at(moved)) - sum) / step : Double.NaN;
    }

    /** Returns the size of the sum, against which rounding is judged. */
    double magnitude() {
        return Math.abs(sum) + Arrays.stream(at.point()).sum();
    }

    private double sum(Gauge gauge) {
        return IntStream.range(0, factors.length)
                .mapToDouble(i -> factors[i] * gauge.value(points.row(i)))
                .sum();
    }
}
