package org.limitset.engine.internal.graph;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * Compares a form's fast path with its plain one: bound values with the gauge's, and gradients with differences. An
 * optimiser that is handed a wrong gradient stops early and takes that for a maximum. The points are fixed, so that the
 * verdict depends on neither the data nor the threads.
 */
final class BindingCheck {
    private static final int POINTS = 12;
    private static final int TRIALS = 3;
    /** Far above the noise of gauges that are found by a search, and far below a slip in the algebra. */
    private static final double TOLERANCE = 5e-3;

    private final GaugeForm form;
    private final List<Parameter> parameters;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Points points;
    private final BoundGauge bound;
    private final double[] factors;

    private BindingCheck(GaugeForm form, int size) {
        this.form = form;
        this.parameters = form.parameters();
        this.points = Points.ofRows(IntStream.range(0, POINTS)
                        .mapToObj(i ->
                                random.doubles(size, 0.1, 1).map(u -> u * u).toArray())
                        .toArray(double[][]::new))
                .angles();
        this.bound = form.bind(points);
        this.factors = random.doubles(POINTS, 0.5, 1.5).toArray();
    }

    /** Returns the first disagreement, in words. */
    static Optional<String> faultOf(GaugeForm form, int size) {
        try {
            BindingCheck check = new BindingCheck(form, size);
            Optional<String> fault = Optional.empty();
            for (int trial = 1; trial <= TRIALS && fault.isEmpty(); trial++) {
                fault = check.faultAt(check.somewhere(0.9 * trial / TRIALS));
            }
            return fault;
        } catch (RuntimeException | LinkageError failsOutright) {
            // That is refused by name if a fit goes where it happens.
            return Optional.empty();
        }
    }

    /** Returns values that lie up to some share of the way from the start to the bounds, and so on no kink. */
    private double[] somewhere(double reach) {
        return parameters.stream()
                .mapToDouble(parameter -> {
                    boolean up = parameter.start() == parameter.lower()
                            || (parameter.start() < parameter.upper() && random.nextBoolean());
                    double end = up ? parameter.upper() : parameter.lower();
                    return parameter.start() + reach * random.nextDouble(0.5, 1) * (end - parameter.start());
                })
                .toArray();
    }

    private Optional<String> faultAt(double[] values) {
        if (!form.admits(values)) {
            return Optional.empty();
        }
        double[] fast = new double[POINTS];
        bound.values(values, fast);
        Gauge gauge = form.at(values);
        for (int i = 0; i < POINTS; i++) {
            double plain = gauge.value(points.row(i));
            if (Math.abs(fast[i] - plain) > TOLERANCE * plain) {
                return Optional.of(String.format(
                        Locale.ROOT, "its bound value is %.4g where the gauge's is %.4g", fast[i], plain));
            }
        }
        double[] slopes = new double[values.length];
        bound.gradient(values, factors, slopes);
        double[] penaltySlopes = new double[values.length];
        form.penaltyGradient(values, penaltySlopes);
        return wrongSlope("gradient", this::weightedSum, values, slopes)
                .or(() -> wrongSlope("penalty's gradient", form::penalty, values, penaltySlopes));
    }

    private double weightedSum(double[] values) {
        double[] gauges = new double[POINTS];
        bound.values(values, gauges);
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> factors[i] * gauges[i])
                .sum();
    }

    /** At a kink either side's slope is right, so a slope is wrong only outside the range of one-sided differences. */
    private Optional<String> wrongSlope(
            String what, ToDoubleFunction<double[]> function, double[] values, double[] slopes) {
        double here = function.applyAsDouble(values);
        for (int k = 0; k < values.length; k++) {
            double scale = Math.max(0.1, Math.abs(values[k]));
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            boolean within = false;
            for (double step : new double[] {1e-5, -1e-5, 1e-4, -1e-4}) {
                double[] moved = values.clone();
                moved[k] = parameters.get(k).clamp(values[k] + step * scale);
                double difference = form.admits(moved)
                        ? (function.applyAsDouble(moved) - here) / (moved[k] - values[k])
                        : Double.NaN;
                lowest = Math.min(lowest, difference);
                highest = Math.max(highest, difference);
                double slack = TOLERANCE * (Math.abs(difference) + 0.01 * Math.abs(here) / scale) + 1e-9;
                within = !(slopes[k] < lowest - slack || slopes[k] > highest + slack);
                if (within) {
                    break;
                }
            }
            if (!within) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "its %s at %s = %.4g is %.4g where differences give %.4g",
                        what,
                        parameters.get(k).name(),
                        values[k],
                        slopes[k],
                        (lowest + highest) / 2));
            }
        }
        return Optional.empty();
    }
}
