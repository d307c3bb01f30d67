package org.limitset.engine.internal.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;

/** A plugin's form, refused by name if it throws or gives a value that no gauge can have. */
final class CheckedForm implements GaugeForm {
    private final String label;
    private final GaugeForm form;
    private final Supplier<Optional<String>> fault;

    /** Takes what to call the gauge in errors, its number of stations, and what makes its form. */
    CheckedForm(String label, int size, Supplier<GaugeForm> source) {
        GaugeForm made = guarded(label, source);
        this.label = label;
        this.form = made;
        this.fault = new Lazy<>(() -> BindingCheck.faultOf(made, size));
    }

    /** Returns what is wrong with the plugin's bound values or gradients, which are then not used. */
    Optional<String> fault() {
        return fault.get();
    }

    String label() {
        return label;
    }

    /** Returns parameter values by name, in the family's order. */
    Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            named.put(parameters().get(k).name(), values[k]);
        }
        return Collections.unmodifiableMap(named);
    }

    /** Refuses a gauge whose minimum over the other stations is not each station's own value. */
    void requireStandardMargins(double[] values) {
        Gauge gauge = at(values);
        for (int j = 0; j < gauge.size(); j++) {
            double minimum = gauge.marginal(j).value(new double[] {1});
            if (!(Math.abs(minimum - 1) < 1e-3)) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s lacks standard margins, which a graph of several cliques needs: with %s and its station %d at 1, its minimum is %.4f, not 1; rescale it or choose another family",
                        label,
                        named(values),
                        j + 1,
                        minimum));
            }
        }
    }

    @Override
    public List<Parameter> parameters() {
        return form.parameters();
    }

    @Override
    public Gauge at(double[] values) {
        return checked(guarded(() -> form.at(values)), values);
    }

    @Override
    public boolean admits(double[] values) {
        return guarded(() -> form.admits(values));
    }

    @Override
    public double penalty(double[] values) {
        return guarded(() -> form.penalty(values));
    }

    @Override
    public void penaltyGradient(double[] values, double[] gradient) {
        if (fault().isPresent()) {
            GaugeForm.super.penaltyGradient(values, gradient);
        } else {
            run(() -> form.penaltyGradient(values, gradient));
        }
    }

    @Override
    public List<double[]> starts(Points events) {
        return guarded(() -> form.starts(events));
    }

    @Override
    public List<String> unidentified(double[] values) {
        return guarded(() -> form.unidentified(values));
    }

    @Override
    public Optional<Density> density(double[] values, int first, int second) {
        return guarded(() -> form.density(values, first, second)).map(density -> checked(density, values));
    }

    @Override
    public List<Map<String, Double>> tailShapes() {
        return guarded(form::tailShapes);
    }

    @Override
    public BoundGauge bind(Points points) {
        BoundGauge bound = fault().isPresent() ? GaugeForm.super.bind(points) : guarded(() -> form.bind(points));
        return new BoundGauge() {
            @Override
            public void values(double[] values, double[] gauges) {
                run(() -> bound.values(values, gauges));
                for (int i = 0; i < gauges.length; i++) {
                    if (!(gauges[i] >= 0)) {
                        throw refusal(gauges[i], points.row(i), values);
                    }
                }
            }

            @Override
            public void gradient(double[] values, double[] factors, double[] gradient) {
                run(() -> bound.gradient(values, factors, gradient));
                for (double slope : gradient) {
                    if (Double.isNaN(slope)) {
                        throw new InputException(
                                label + " has a NaN gradient near " + named(values) + "; correct the plugin");
                    }
                }
            }
        };
    }

    private Gauge checked(Gauge gauge, double[] values) {
        return new Gauge() {
            @Override
            public int size() {
                return gauge.size();
            }

            @Override
            public double value(double[] x) {
                double value = guarded(() -> gauge.value(x));
                if (Double.isNaN(value)) {
                    throw refusal(value, x, values);
                }
                return value;
            }

            @Override
            public Gauge marginal(int... stations) {
                return stations.length == size() ? this : checked(guarded(() -> gauge.marginal(stations)), values);
            }
        };
    }

    private Density checked(Density density, double[] values) {
        return new Density() {
            @Override
            public double log(double x, double y) {
                return bind(new double[] {x, y}).log(0, 1);
            }

            @Override
            public Bound bind(double[] levels) {
                Bound bound = guarded(() -> density.bind(levels));
                return (first, second) -> {
                    double log;
                    try {
                        log = bound.log(first, second);
                    } catch (RuntimeException | LinkageError e) {
                        throw failure(label, e);
                    }
                    if (!(log < Double.POSITIVE_INFINITY)) {
                        throw new InputException(
                                label + " has a density whose log is " + log + " at (" + levels[first] + ", "
                                        + levels[second] + ") with " + named(values)
                                        + "; it must be finite and not negative wherever the parameters are within their bounds");
                    }
                    return log;
                };
            }
        };
    }

    private void run(Runnable call) {
        guarded(() -> {
            call.run();
            return true;
        });
    }

    private <T> T guarded(Supplier<T> call) {
        return guarded(label, call);
    }

    private static <T> T guarded(String label, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw failure(label, e);
        }
    }

    private static InputException failure(String label, Throwable cause) {
        return new InputException(label + " failed with " + cause + "; correct the plugin", cause);
    }

    private InputException refusal(double value, double[] x, double[] values) {
        return new InputException(label + " returned " + value + " at x = " + Arrays.toString(x) + " with "
                + named(values) + "; a gauge must be positive wherever its parameters are within their bounds");
    }
}
