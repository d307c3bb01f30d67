package org.limitset.plugins.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.internal.DensityCheck;
import org.limitset.plugins.internal.scaling.Extent;

/**
 * What makes a formula a gauge, tried on a lattice of points. The parameters are taken at their starts, and then each
 * at its bounds and halfway to them.
 */
final class GaugeRules {
    private static final double[] LEVELS = {1, 0.7, 0.2, 0};

    private final FormulaForm form;
    private final List<double[]> settings = new ArrayList<>();

    GaugeRules(FormulaForm form) {
        this.form = form;
        double[] start =
                form.parameters().stream().mapToDouble(Parameter::start).toArray();
        settings.add(start);
        for (int k = 0; k < start.length; k++) {
            Parameter parameter = form.parameters().get(k);
            for (double bound : new double[] {parameter.lower(), parameter.upper()}) {
                for (double value : new double[] {(start[k] + bound) / 2, bound}) {
                    double[] moved = start.clone();
                    moved[k] = value;
                    settings.add(moved);
                }
            }
        }
    }

    void requirePositiveAndHomogeneous() {
        List<double[]> points = lattice();
        for (double[] values : settings) {
            for (double[] x : points) {
                double g = form.term().value(x, values);
                if (!(g > 0 && Double.isFinite(g))) {
                    throw new InputException("the formula must be positive and finite, but " + at(x, g) + with(values)
                            + "; correct it, or narrow the bounds, which are part of the range");
                }
                for (double factor : new double[] {2, 0.75}) {
                    double[] scaled = Arrays.stream(x)
                            .map(coordinate -> factor * coordinate)
                            .toArray();
                    double other = form.term().value(scaled, values);
                    // A high power may overflow or underflow here, but never in use.
                    if (Double.isFinite(other) && other != 0 && Math.abs(other / (factor * g) - 1) > 1e-6) {
                        throw new InputException("the formula must be homogeneous, g(cx) = c g(x), but " + at(x, g)
                                + " and " + at(scaled, other) + with(values));
                    }
                }
            }
        }
    }

    void requireStandardMargins() {
        for (double[] values : settings) {
            Gauge gauge = form.at(values);
            for (double[] tip : new Extent(gauge).tips()) {
                double least = gauge.value(tip);
                if (!(Math.abs(least - 1) < 1e-3)) {
                    throw new InputException(
                            "the formula lacks standard margins: with one station at 1 its least value must be 1, but it is "
                                    + at(tip, least) + with(values) + "; correct it, or add 'rescale: true'");
                }
            }
        }
    }

    /** A copula often changes its nature on a bound of its range, as by becoming independence, so bounds are not tried. */
    void requireOwnDensity(GaugeForm whole) {
        for (double[] values : settings) {
            if (IntStream.range(0, values.length)
                    .noneMatch(k -> values[k] == form.parameters().get(k).lower()
                            || values[k] == form.parameters().get(k).upper())) {
                whole.density(values, 0, 1)
                        .flatMap(density -> DensityCheck.faultOf(density, whole.at(values)))
                        .ifPresent(fault -> {
                            throw new InputException(
                                    fault + with(values)
                                            + "; it must be on exponential margins, so multiply a copula's density by exp(-x - y)");
                        });
            }
        }
    }

    private List<double[]> lattice() {
        return IntStream.range(0, (int) Math.pow(LEVELS.length, form.size()))
                .mapToObj(index -> IntStream.range(0, form.size())
                        .mapToDouble(j -> LEVELS[index / (int) Math.pow(LEVELS.length, j) % LEVELS.length])
                        .toArray())
                .filter(x -> Arrays.stream(x).anyMatch(coordinate -> coordinate == 1))
                .toList();
    }

    private static String at(double[] x, double g) {
        return Arrays.stream(x).mapToObj(GaugeRules::number).collect(Collectors.joining(", ", "g(", ") = "))
                + number(g);
    }

    private String with(double[] values) {
        return values.length == 0
                ? ""
                : IntStream.range(0, values.length)
                        .mapToObj(k -> form.parameters().get(k).name() + " = " + number(values[k]))
                        .collect(Collectors.joining(", ", " with ", ""));
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
