package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.GaugeChoice;

/** A clique's gauge as a study sets it up: its parameters are those not fixed, and a faulty family is refused by name. */
public final class CliqueForm implements GaugeForm {
    private final String label;
    private final GaugeChoice choice;
    private final GaugeForm family;
    private final double[] template;
    private final int[] free;
    private final List<Parameter> parameters;

    private CliqueForm(String label, GaugeChoice choice, GaugeForm family) {
        this.label = label;
        this.choice = choice;
        this.family = family;
        List<Parameter> all = family.parameters();
        this.template = overlaid(all.stream().mapToDouble(Parameter::start).toArray(), choice.fixed());
        this.free = IntStream.range(0, all.size())
                .filter(k -> !choice.fixed().containsKey(all.get(k).name()))
                .toArray();
        this.parameters = Arrays.stream(free).mapToObj(all::get).toList();
    }

    public static CliqueForm of(Collection<GaugeFamily> families, GaugeChoice choice, List<String> stations) {
        String label = "gauge '" + choice.family().type() + "' on " + stations
                + (choice.family().options().isEmpty()
                        ? ""
                        : " with options " + choice.family().options());
        GaugeForm family;
        try {
            family = GaugeContext.form(families, choice.family(), stations.size());
        } catch (InputException e) {
            throw e.at("clique " + stations);
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(label + " failed with " + e + "; correct the plugin", e);
        }
        Map<String, Parameter> declared = new LinkedHashMap<>();
        family.parameters().forEach(parameter -> declared.put(parameter.name(), parameter));
        Stream.concat(choice.fixed().entrySet().stream(), choice.start().entrySet().stream())
                .forEach(given -> {
                    Parameter parameter = declared.get(given.getKey());
                    if (parameter == null) {
                        throw InputException.unknown("parameter", given.getKey(), declared.keySet())
                                .at(label);
                    }
                    if (parameter.clamp(given.getValue()) != given.getValue()) {
                        throw new InputException(label + ": " + parameter.name() + " must be from " + parameter.lower()
                                + " to " + parameter.upper() + ", not " + given.getValue());
                    }
                });
        return new CliqueForm(label, choice, family);
    }

    /** Returns the form with no parameter left free. */
    public CliqueForm fixedAt(double[] values) {
        return new CliqueForm(label, new GaugeChoice(choice.family(), named(values), Map.of()), family);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] values) {
        double[] all = expand(values);
        return new CheckedGauge(guarded(() -> family.at(all)), all);
    }

    @Override
    public boolean admits(double[] values) {
        return family.admits(expand(values));
    }

    @Override
    public double penalty(double[] values) {
        return family.penalty(expand(values));
    }

    @Override
    public void penaltyGradient(double[] values, double[] gradient) {
        double[] whole = new double[template.length];
        family.penaltyGradient(expand(values), whole);
        Arrays.setAll(gradient, k -> whole[free[k]]);
    }

    /** The family's starts, with the study's values put into the first. */
    @Override
    public List<double[]> starts(Points events) {
        List<double[]> own = guarded(() -> family.starts(events));
        List<double[]> starts = new ArrayList<>(List.of(started(own.get(0))));
        own.stream()
                .skip(1)
                .map(this::reduce)
                .filter(start -> admits(start) && starts.stream().noneMatch(other -> Arrays.equals(other, start)))
                .forEachOrdered(starts::add);
        return starts;
    }

    /** Returns the parameters' declared starts, with the study's values put in. */
    public double[] declaredStart() {
        return started(template);
    }

    /** The preferred values may clash with the study's under a joint constraint, so plainer ones stand by. */
    private double[] started(double[] preferred) {
        return Stream.of(
                        preferred,
                        template,
                        family.parameters().stream()
                                .mapToDouble(Parameter::lower)
                                .toArray())
                .map(start -> reduce(overlaid(start, choice.start())))
                .filter(this::admits)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                label + ": the fixed and start values break the family's joint constraint "
                                        + "(correlations, for one, must be positive definite); give start values that meet it"));
    }

    @Override
    public BoundGauge bind(Points points) {
        BoundGauge bound = guarded(() -> family.bind(points));
        double[] whole = new double[template.length];
        return new BoundGauge() {
            @Override
            public void values(double[] values, double[] gauges) {
                double[] all = expand(values);
                guarded(() -> {
                    bound.values(all, gauges);
                    return gauges;
                });
                for (int i = 0; i < gauges.length; i++) {
                    if (Double.isNaN(gauges[i]) || gauges[i] < 0) {
                        throw refusal(gauges[i], points.row(i), all);
                    }
                }
            }

            @Override
            public void gradient(double[] values, double[] factors, double[] gradient) {
                double[] all = expand(values);
                guarded(() -> {
                    bound.gradient(all, factors, whole);
                    return whole;
                });
                for (int k = 0; k < free.length; k++) {
                    gradient[k] = whole[free[k]];
                    if (Double.isNaN(gradient[k])) {
                        throw new InputException(
                                label + " has a NaN gradient near " + named(values) + "; correct the plugin");
                    }
                }
            }
        };
    }

    /** Refuses a gauge whose minimum over the other stations is not each station's own value. */
    public void requireStandardMargins(double[] values) {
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

    /** Returns the fit that some values of the free parameters stand for. */
    public CliqueFit describe(List<String> stations, double[] values) {
        return new CliqueFit(
                stations,
                choice.family(),
                named(values),
                List.copyOf(choice.fixed().keySet()),
                family.unidentified(expand(values)).stream()
                        .filter(name -> !choice.fixed().containsKey(name))
                        .toList());
    }

    /** Returns the values of the free parameters in a stored fit. */
    public double[] valuesIn(CliqueFit fit) {
        List<String> names = family.parameters().stream().map(Parameter::name).toList();
        if (!fit.parameters().keySet().equals(Set.copyOf(names))) {
            throw new InputException(
                    label + " was fitted with parameters " + fit.parameters().keySet() + ", but the plugin now has "
                            + names + "; use the plugin version it was fitted with, or fit again");
        }
        return reduce(overlaid(template, fit.parameters()));
    }

    private Map<String, Double> named(double[] values) {
        return namedAll(expand(values));
    }

    private Map<String, Double> namedAll(double[] all) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < all.length; k++) {
            named.put(family.parameters().get(k).name(), all[k]);
        }
        return Collections.unmodifiableMap(named);
    }

    private double[] overlaid(double[] all, Map<String, Double> given) {
        return IntStream.range(0, all.length)
                .mapToDouble(k -> given.getOrDefault(family.parameters().get(k).name(), all[k]))
                .toArray();
    }

    private double[] expand(double[] values) {
        double[] all = template.clone();
        for (int k = 0; k < free.length; k++) {
            all[free[k]] = values[k];
        }
        return all;
    }

    private double[] reduce(double[] all) {
        return IntStream.range(0, free.length)
                .mapToDouble(k -> parameters.get(k).clamp(all[free[k]]))
                .toArray();
    }

    private <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(label + " failed with " + e + "; correct the plugin", e);
        }
    }

    private InputException refusal(double value, double[] x, double[] all) {
        return new InputException(label + " returned " + value + " at x = " + Arrays.toString(x) + " with "
                + namedAll(all) + "; a gauge must be positive wherever its parameters are within their bounds");
    }

    private final class CheckedGauge implements Gauge {
        private final Gauge gauge;
        private final double[] all;

        CheckedGauge(Gauge gauge, double[] all) {
            this.gauge = gauge;
            this.all = all;
        }

        @Override
        public int size() {
            return gauge.size();
        }

        @Override
        public double value(double[] x) {
            double value = guarded(() -> gauge.value(x));
            if (Double.isNaN(value)) {
                throw refusal(value, x, all);
            }
            return value;
        }

        @Override
        public Gauge marginal(int... stations) {
            return stations.length == size() ? this : new CheckedGauge(guarded(() -> gauge.marginal(stations)), all);
        }
    }
}
