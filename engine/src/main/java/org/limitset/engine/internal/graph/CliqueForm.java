package org.limitset.engine.internal.graph;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.GaugeChoice;

/** A clique's gauge as a study sets it up, whose parameters are those that the study has not fixed. */
public final class CliqueForm implements GaugeForm {
    private final GaugeChoice choice;
    private final CheckedForm family;
    private final double[] template;
    private final int[] free;
    private final List<Parameter> parameters;

    private final boolean stating;

    private CliqueForm(GaugeChoice choice, CheckedForm family) {
        this(choice, family, Map.of(), false);
    }

    private CliqueForm(GaugeChoice choice, CheckedForm family, Map<String, Double> held, boolean stating) {
        this.stating = stating;
        this.choice = choice;
        this.family = family;
        List<Parameter> all = family.parameters();
        this.template =
                overlaid(overlaid(all.stream().mapToDouble(Parameter::start).toArray(), held), choice.fixed());
        this.free = IntStream.range(0, all.size())
                .filter(k -> !choice.fixed().containsKey(all.get(k).name())
                        && !held.containsKey(all.get(k).name()))
                .toArray();
        this.parameters = Arrays.stream(free).mapToObj(all::get).toList();
    }

    public static CliqueForm of(Collection<GaugeFamily> families, GaugeChoice choice, List<String> stations) {
        String label = "gauge '" + choice.family().type() + "' on " + stations
                + (choice.family().options().isEmpty()
                        ? ""
                        : " with options " + choice.family().options());
        CheckedForm family = new CheckedForm(label, stations.size(), () -> {
            try {
                return GaugeContext.form(families, choice.family(), stations.size());
            } catch (InputException e) {
                throw e.at("clique " + stations);
            }
        });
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
        return new CliqueForm(choice, family);
    }

    /** Returns the form with no parameter left free. */
    public CliqueForm fixedAt(double[] values) {
        return new CliqueForm(new GaugeChoice(choice.family(), family.named(expand(values)), Map.of()), family);
    }

    /** Returns the form with the density that its family states, if any. Otherwise it is the gauge alone. */
    public CliqueForm withDensity() {
        return new CliqueForm(
                choice,
                family,
                Map.of(),
                family.density(expand(declaredStart()), 0, 1).isPresent());
    }

    /** Returns the form with one of its {@link #tailShapes} put in. Those parameters are not called fixed. */
    public CliqueForm holding(Map<String, Double> shape) {
        return new CliqueForm(choice, family, shape, stating);
    }

    public boolean hasDensity() {
        return stating;
    }

    @Override
    public Optional<Density> density(double[] values, int first, int second) {
        if (!stating) {
            return Optional.empty();
        }
        return Optional.of(family.density(expand(values), first, second)
                .orElseThrow(() -> new InputException(family.label() + " states no density at "
                        + family.named(expand(values)) + ", but does at other values; correct the plugin")));
    }

    /** The family's, without what the study has fixed. There is always one. */
    @Override
    public List<Map<String, Double>> tailShapes() {
        List<Map<String, Double>> shapes = family.tailShapes().stream()
                .map(shape -> Map.copyOf(
                        Maps.filterKeys(shape, name -> !choice.fixed().containsKey(name))))
                .distinct()
                .toList();
        return shapes.isEmpty() ? List.of(Map.of()) : shapes;
    }

    /** A density may depend on what its gauge does not. */
    @Override
    public List<String> unidentified(double[] values) {
        return stating ? List.of() : family.unidentified(expand(values));
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] values) {
        return family.at(expand(values));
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
        List<double[]> own = family.starts(events);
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
                                family.label() + ": the fixed and start values break the family's joint constraint "
                                        + "(correlations, for one, must be positive definite); give start values that meet it"));
    }

    @Override
    public BoundGauge bind(Points points) {
        BoundGauge bound = family.bind(points);
        double[] whole = new double[template.length];
        return new BoundGauge() {
            @Override
            public void values(double[] values, double[] gauges) {
                bound.values(expand(values), gauges);
            }

            @Override
            public void gradient(double[] values, double[] factors, double[] gradient) {
                bound.gradient(expand(values), factors, whole);
                Arrays.setAll(gradient, k -> whole[free[k]]);
            }
        };
    }

    public void requireStandardMargins(double[] values) {
        family.requireStandardMargins(expand(values));
    }

    /** Returns the family, with its options. */
    public PluginSpec family() {
        return choice.family();
    }

    /** Returns the values that the study has fixed. */
    public Map<String, Double> fixed() {
        return choice.fixed();
    }

    public String name() {
        return "'" + choice.family().type() + "'"
                + (choice.family().options().isEmpty()
                        ? ""
                        : " with options " + choice.family().options());
    }

    Optional<String> fault() {
        return family.fault();
    }

    /** Returns the bound on which each free parameter lies, for those that lie on one and have an effect there. */
    Map<String, String> onBounds(double[] values) {
        List<String> idle = unidentified(values);
        Map<String, String> bounds = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            Parameter parameter = parameters.get(k);
            double nearest = values[k] - parameter.lower() < parameter.upper() - values[k]
                    ? parameter.lower()
                    : parameter.upper();
            // Optimisers without derivatives only come close.
            if (Math.abs(values[k] - nearest) < 1e-6 * Math.min(1, parameter.upper() - parameter.lower())
                    && !idle.contains(parameter.name())) {
                bounds.put(
                        parameter.name(),
                        BigDecimal.valueOf(nearest).stripTrailingZeros().toPlainString());
            }
        }
        return bounds;
    }

    /** Returns the fit that some values of the free parameters stand for. */
    public CliqueFit describe(List<String> stations, double[] values) {
        return new CliqueFit(
                stations,
                choice.family(),
                family.named(expand(values)),
                List.copyOf(choice.fixed().keySet()),
                unidentified(values).stream()
                        .filter(name -> !choice.fixed().containsKey(name))
                        .toList());
    }

    /** Returns the values of the free parameters in a stored fit. */
    public double[] valuesIn(CliqueFit fit) {
        return valuesOf(fit.parameters());
    }

    /** Returns the names of all parameters, fixed or not. */
    public List<String> names() {
        return family.parameters().stream().map(Parameter::name).toList();
    }

    /** Returns the values of the free parameters among those of all. */
    public double[] valuesOf(Map<String, Double> stored) {
        List<String> names = names();
        if (!stored.keySet().equals(Set.copyOf(names))) {
            throw new InputException(family.label() + " was fitted with parameters "
                    + stored.keySet() + ", but the plugin now has " + names
                    + "; use the plugin version it was fitted with, or fit again");
        }
        return reduce(overlaid(template, stored));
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
}
