package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** A form, admissible values for its parameters, and a point. Its text is what a failure shows. */
final class GaugeCase {
    private final GaugeForm form;
    private final double[] parameters;
    private final double[] point;

    GaugeCase(GaugeForm form, double[] parameters, double[] point) {
        this.form = form;
        this.parameters = parameters;
        this.point = point;
    }

    /**
     * Generates cases.
     *
     * @param shares how far each parameter lies from its lower bound to its upper one
     */
    static Arbitrary<GaugeCase> of(
            Map<Integer, GaugeForm> forms, Arbitrary<Double> shares, Arbitrary<Double> coordinates) {
        return Arbitraries.of(List.copyOf(forms.entrySet())).flatMap(sized -> {
            GaugeForm form = sized.getValue();
            return Combinators.combine(
                            shares.array(double[].class)
                                    .ofSize(form.parameters().size()),
                            coordinates.array(double[].class).ofSize(sized.getKey()))
                    .as((share, point) -> new GaugeCase(form, admissible(form, share), point));
        });
    }

    /** Values that break a joint constraint are drawn towards the start until they meet it. */
    private static double[] admissible(GaugeForm form, double[] shares) {
        List<Parameter> declared = form.parameters();
        double[] values = new double[shares.length];
        Arrays.setAll(
                values,
                k -> (1 - shares[k]) * declared.get(k).lower()
                        + shares[k] * declared.get(k).upper());
        for (int tries = 0; tries < 200 && !form.admits(values); tries++) {
            Arrays.setAll(values, k -> 0.75 * values[k] + 0.25 * declared.get(k).start());
        }
        return values;
    }

    GaugeForm form() {
        return form;
    }

    double[] parameters() {
        return parameters.clone();
    }

    double[] point() {
        return point.clone();
    }

    int size() {
        return point.length;
    }

    Gauge gauge() {
        return form.at(parameters());
    }

    GaugeCase at(double[] other) {
        return new GaugeCase(form, parameters, other);
    }

    /** Returns the point and its rotations, with weights that a bound gauge must ignore. */
    Points rotations() {
        double[][] columns = new double[size()][size()];
        for (int j = 0; j < size(); j++) {
            for (int i = 0; i < size(); i++) {
                columns[j][i] = point[(i + j) % size()];
            }
        }
        return Points.ofColumns(
                columns, IntStream.range(0, size()).mapToDouble(i -> i + 2).toArray());
    }

    @Override
    public String toString() {
        return "x = " + Arrays.toString(point) + " with "
                + IntStream.range(0, parameters.length)
                        .mapToObj(k -> form.parameters().get(k).name() + " = " + parameters[k])
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
