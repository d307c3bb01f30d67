package org.limitset.engine.internal.radial.focus;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.limitset.api.Points;

/**
 * One weighted radius t per event, on a scale where a single station would be standard exponential. Its hazard, the
 * rate at which log P(T &gt; t) falls, would then be 1; any excess over 1 is dependence lost as floods get rarer.
 */
final class Radii {
    private final Points events;
    private final double[] values;
    private final double[] weights;

    private Radii(Points events, double[] values, double[] weights) {
        this.events = events;
        this.values = values;
        this.weights = weights;
    }

    static Radii of(Points events, double[] values) {
        return new Radii(events, values, events.weights());
    }

    /** Returns each event's lowest coordinate: its radius for the question whether all are above one level. */
    static Radii lowest(Points points) {
        double[] lowest = points.column(0);
        for (int j = 1; j < points.dimension(); j++) {
            for (int i = 0; i < lowest.length; i++) {
                lowest[i] = Math.min(lowest[i], points.value(i, j));
            }
        }
        return of(points, lowest);
    }

    /** Returns the same radii with each event's weight multiplied by a factor. */
    Radii weighted(double[] factors) {
        double[] scaled = new double[weights.length];
        Arrays.setAll(scaled, i -> weights[i] * factors[i]);
        return new Radii(events, values, scaled);
    }

    double value(int event) {
        return values[event];
    }

    /** Returns the number of events. */
    double total() {
        return events.totalWeight();
    }

    /** Returns a quantile under the events' own weights. */
    double quantile(double p) {
        return events.quantile(values, p);
    }

    /** Returns the weight of the radii above a level. */
    double count(double level) {
        double count = 0;
        for (int i = 0; i < values.length; i++) {
            count += values[i] > level ? weights[i] : 0;
        }
        return count;
    }

    /** Returns the mean hazard above a level, which is the rate of an exponential tail fitted there. */
    double rate(double level) {
        return count(level) / expected(level, Double.POSITIVE_INFINITY, t -> t);
    }

    /** Returns how many more radii end between two levels than a hazard of 1 explains. */
    double excess(double from, double to) {
        return count(from) - count(to) - expected(from, to, t -> t);
    }

    /** Returns how many radii would end between two levels, under the hazard with the given integral. */
    double expected(double from, double to, DoubleUnaryOperator integral) {
        double start = integral.applyAsDouble(from);
        double end = integral.applyAsDouble(to);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] > from) {
                sum += weights[i] * ((values[i] < to ? integral.applyAsDouble(values[i]) : end) - start);
            }
        }
        return sum;
    }
}
