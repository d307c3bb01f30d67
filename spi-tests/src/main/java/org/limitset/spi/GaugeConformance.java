package org.limitset.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.api.internal.DensityCheck;

/**
 * The properties of a {@link GaugeFamily}, on cliques of two to four stations as far as it takes them. A test is one
 * line:
 *
 * <pre>{@code
 * class MyFamilyTest extends GaugeConformance {
 *     MyFamilyTest() { super(new MyFamily()); }
 * }
 * }</pre>
 *
 * <p>Families that it builds on are looked up on the test class path.
 */
public abstract class GaugeConformance extends PluginConformance<GaugeFamily> {
    private static final int LARGEST_CLIQUE = 4;
    private static final double EXACT = 1e-8;
    private static final double SEARCHED = 1e-5;

    /** Tests a family with its default options. */
    protected GaugeConformance(GaugeFamily family) {
        this(family, Map.of());
    }

    /** Tests a family with the given options, on the cliques that they suit. */
    protected GaugeConformance(GaugeFamily family, Map<String, ?> options) {
        super(GaugeFamily.class, family, options);
    }

    /** Override to return false for a gauge that is meant only for a model of one clique. */
    protected boolean claimsStandardMargins() {
        return true;
    }

    @Property(seed = SEED, tries = 100)
    final void isPositive(@ForAll("inside") GaugeCase at) {
        requirePositive(at);
    }

    @Property(seed = SEED, tries = 100)
    final void isHomogeneous(@ForAll("inside") GaugeCase at) {
        Gauge gauge = at.gauge();
        for (double factor : new double[] {1e-6, 0.3, 7, 1e4}) {
            double[] scaled = Arrays.stream(at.point()).map(x -> factor * x).toArray();
            requireClose(factor * gauge.value(at.point()), gauge.value(scaled), EXACT, "g(" + factor + " x)", at);
        }
    }

    @Property(seed = SEED, tries = 60)
    final void holdsAtZeros(@ForAll("withZeros") GaugeCase at) {
        requirePositive(at);
        requireFiniteGradient(at);
    }

    @Property(seed = SEED, tries = 60)
    final void holdsAtBounds(@ForAll("onBounds") GaugeCase at) {
        requirePositive(at);
        requireFiniteGradient(at);
        double penalty = at.form().penalty(at.parameters());
        require(
                penalty >= 0 && Double.isFinite(penalty),
                "the penalty should be finite and at least 0 but is " + penalty,
                at);
    }

    @Property(seed = SEED, tries = 20, shrinking = ShrinkingMode.OFF)
    final void hasStandardMargins(@ForAll("inside") GaugeCase at) {
        Gauge gauge = at.gauge();
        for (int j = 0; j < at.size() && claimsStandardMargins(); j++) {
            double[] x = {at.point()[j]};
            double least = new BruteForce(gauge, new int[] {j}, x).minimum(x[0] * (1 + SEARCHED));
            requireClose(x[0], least, SEARCHED, "for standard margins, the minimum over all but x[" + j + "]", at);
        }
    }

    @Property(seed = SEED, tries = 15, shrinking = ShrinkingMode.OFF)
    final void marginalsAreMinima(@ForAll("inside") GaugeCase at) {
        Gauge gauge = at.gauge();
        for (int[] kept : properSubsets(at.size())) {
            String what = "marginal" + Arrays.toString(kept);
            Gauge marginal = gauge.marginal(kept.clone());
            require(marginal.size() == kept.length, what + " has size " + marginal.size(), at);
            double[] x = pick(at.point(), kept);
            double declared = marginal.value(x);
            double least = new BruteForce(gauge, kept, x).minimum(declared * (1 + SEARCHED));
            requireClose(least, declared, SEARCHED, "by brute force, " + what, at);
        }
    }

    @Property(seed = SEED, tries = 8, shrinking = ShrinkingMode.OFF)
    final void marginalsAgreeInTwoSteps(@ForAll("inside") GaugeCase at) {
        Gauge gauge = at.gauge();
        for (int[] outer : properSubsets(at.size())) {
            for (int[] inner : properSubsets(outer.length)) {
                int[] direct = Arrays.stream(inner).map(j -> outer[j]).toArray();
                double[] x = pick(at.point(), direct);
                requireClose(
                        gauge.marginal(direct).value(x),
                        gauge.marginal(outer).marginal(inner).value(x),
                        SEARCHED,
                        "marginal" + Arrays.toString(inner) + " of marginal" + Arrays.toString(outer),
                        at);
            }
        }
    }

    /** In a larger clique a pair's gauge may lie below the minimum of the whole one, as a Gaussian's can, so only pairs are tried. */
    @Property(seed = SEED, tries = 30, shrinking = ShrinkingMode.OFF)
    final void densityHasTheGauge(@ForAll("inside") GaugeCase at) {
        if (at.size() == 2) {
            Optional<String> fault = at.form()
                    .density(at.parameters(), 0, 1)
                    .flatMap(density -> DensityCheck.faultOf(density, at.gauge()));
            require(fault.isEmpty(), fault.orElse(""), at);
        }
    }

    @Property(seed = SEED, tries = 30)
    final void densityHoldsAtBounds(@ForAll("onBounds") GaugeCase at) {
        double[] start = at.form().starts(events(at.size()).points()).get(0);
        Optional<Density> stated = at.form().density(at.parameters(), 0, at.size() - 1);
        require(
                stated.isPresent() == at.form().density(start, 0, 1).isPresent(),
                "a density is stated at some parameter values only",
                at);
        double[] levels = {0.001, 0.4, 3, 32};
        stated.ifPresent(density -> {
            Density.Bound bound = density.bind(levels.clone());
            for (int k = 0; k < levels.length * levels.length; k++) {
                int i = k / levels.length;
                int j = k % levels.length;
                double log = density.log(levels[i], levels[j]);
                String what = "the log density at (" + levels[i] + ", " + levels[j] + ")";
                require(log < Double.POSITIVE_INFINITY, what + " is " + log, at);
                require(
                        log == bound.log(i, j) || Math.abs(log - bound.log(i, j)) < EXACT * (1 + Math.abs(log)),
                        what + " differs from that of bind()",
                        at);
            }
        });
    }

    @Property(seed = SEED, tries = 50)
    final void boundValuesAgree(@ForAll("withZeros") GaugeCase at) {
        Points points = at.rotations();
        BoundGauge bound = at.form().bind(points);
        double[] values = new double[points.size()];
        bound.values(at.form().starts(events(at.size()).points()).get(0), values);
        bound.values(at.parameters(), values);
        Gauge gauge = at.gauge();
        for (int i = 0; i < values.length; i++) {
            requireClose(gauge.value(points.row(i)), values[i], EXACT, "the value from bind()", at.at(points.row(i)));
        }
    }

    @Property(seed = SEED, tries = 30, shrinking = ShrinkingMode.OFF)
    final void gradientsMatchDifferences(@ForAll("inside") GaugeCase at) {
        requireSlopes(Slopes.ofValues(at), "the gradient", at);
    }

    @Property(seed = SEED, tries = 20, shrinking = ShrinkingMode.OFF)
    final void penaltyGradientMatchesDifferences(@ForAll("inside") GaugeCase at) {
        requireSlopes(Slopes.ofPenalty(at), "the penalty's gradient", at);
    }

    @Property(seed = SEED, tries = 30)
    final void namesItsParameters(@ForAll("onBounds") GaugeCase at) {
        List<String> names =
                at.form().parameters().stream().map(Parameter::name).toList();
        require(Set.copyOf(names).size() == names.size(), "two parameters share a name", at);
        List<String> unidentified = at.form().unidentified(at.parameters());
        require(names.containsAll(unidentified), "unidentified() gives " + unidentified + ", not all parameters", at);
        for (Map<String, Double> shape : at.form().tailShapes()) {
            long valid = at.form().parameters().stream()
                    .filter(parameter -> shape.containsKey(parameter.name()))
                    .filter(parameter -> Double.valueOf(parameter.clamp(shape.getOrDefault(parameter.name(), 0.0)))
                            .equals(shape.get(parameter.name())))
                    .count();
            require(
                    valid == shape.size(),
                    "tailShapes() gives " + shape + ", not all parameters within their bounds",
                    at);
        }
    }

    @Example
    final void startsAreAdmissible() {
        forms().forEach((size, form) -> {
            Sample events = events(size);
            List<Parameter> declared = form.parameters();
            List<double[]> starts = form.starts(events.weighted());
            require(!starts.isEmpty(), "starts() is empty", events);
            for (double[] start : starts) {
                require(
                        start.length == declared.size()
                                && IntStream.range(0, start.length)
                                        .allMatch(k -> declared.get(k).lower() <= start[k]
                                                && start[k] <= declared.get(k).upper())
                                && form.admits(start),
                        "the start " + Arrays.toString(start) + " is not admissible for " + declared,
                        events);
            }
        });
    }

    @Example
    final void weightsEqualRepeats() {
        forms().forEach((size, form) -> {
            Sample events = events(size);
            double[] repeated = form.starts(events.repeated()).get(0);
            double[] weighted = form.starts(events.weighted()).get(0);
            for (int k = 0; k < repeated.length; k++) {
                String name = form.parameters().get(k).name();
                requireClose(
                        repeated[k], weighted[k], SEARCHED, "with weights for repeats, the start of " + name, events);
            }
        });
    }

    @Property(seed = SEED, tries = 20)
    final void leavesArraysAlone(@ForAll("inside") GaugeCase at) {
        double[] parameters = at.parameters();
        double[] x = at.point();
        Gauge gauge = at.form().at(parameters);
        double value = gauge.value(x);
        at.form().bind(at.rotations()).gradient(parameters, at.point(), at.parameters());
        require(Arrays.equals(x, at.point()), "value() changes the point", at);
        require(Arrays.equals(parameters, at.parameters()), "the array of parameters is changed", at);
        Arrays.fill(parameters, Double.NaN);
        requireClose(value, gauge.value(x), 0, "once the caller has reused its array of parameters, g(x)", at);
    }

    @Property(seed = SEED, tries = 4, shrinking = ShrinkingMode.OFF)
    final void isThreadSafe(@ForAll("inside") GaugeCase at) {
        Gauge gauge = at.gauge();
        Gauge marginal = gauge.marginal(IntStream.range(1, at.size()).toArray());
        Points points = events(at.size()).points();
        double[] start = at.form().starts(points).get(0);
        requireThreadSafe(k -> new double[] {gauge.value(points.row(k))}, at);
        requireThreadSafe(k -> new double[] {marginal.value(Arrays.copyOf(points.row(k), marginal.size()))}, at);
        requireThreadSafe(
                k -> {
                    double[] values = new double[2];
                    at.form().bind(points.rows(k, k + 1)).values(k % 2 == 0 ? at.parameters() : start, values);
                    return values;
                },
                at);
    }

    @Provide
    final Arbitrary<GaugeCase> inside() {
        return GaugeCase.of(forms(), between(0.02, 0.98), between(0.01, 5));
    }

    @Provide
    final Arbitrary<GaugeCase> withZeros() {
        return GaugeCase.of(
                forms(), between(0.02, 0.98), Arbitraries.oneOf(Arbitraries.of(0.0, 0.0, 1.0), between(0.01, 5)));
    }

    @Provide
    final Arbitrary<GaugeCase> onBounds() {
        return GaugeCase.of(
                forms(),
                Arbitraries.of(0.0, 1.0, 0.4),
                Arbitraries.oneOf(Arbitraries.of(1e-9, 1.0, 40.0), between(0.01, 5)));
    }

    /** Even over the range, where jqwik by itself would favour the ends. */
    private static Arbitrary<Double> between(double low, double high) {
        return Arbitraries.doubles()
                .between(low, high)
                .ofScale(4)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    private Map<Integer, GaugeForm> forms() {
        List<GaugeFamily> families = new ArrayList<>(List.of(plugin()));
        ServiceLoader.load(GaugeFamily.class).stream()
                .map(Supplier::get)
                .filter(other -> !other.name().equals(plugin().name()))
                .forEach(families::add);
        Map<Integer, GaugeForm> forms = new TreeMap<>();
        Set<String> refusals = new LinkedHashSet<>();
        for (int size = 2; size <= LARGEST_CLIQUE; size++) {
            try {
                forms.put(size, GaugeContext.form(families, spec(), size));
            } catch (InputException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        require(!forms.isEmpty(), "it refuses every clique: " + refusals, "2 to " + LARGEST_CLIQUE + " stations");
        return forms;
    }

    private void requirePositive(GaugeCase at) {
        Gauge gauge = at.gauge();
        require(gauge.size() == at.size(), "the gauge has size " + gauge.size(), at);
        double value = gauge.value(at.point());
        if (Arrays.stream(at.point()).allMatch(x -> x == 0)) {
            requireClose(0, value, 0, "g(0)", at);
        } else {
            require(value > 0 && Double.isFinite(value), "g(x) should be positive and finite but is " + value, at);
        }
    }

    /** At a kink, anything between the slopes on its two sides will do. */
    private void requireSlopes(Slopes slopes, String what, GaugeCase at) {
        double[] gradient = slopes.declared();
        for (int k = 0; k < gradient.length; k++) {
            double left = slopes.difference(k, -1);
            double right = slopes.difference(k, 1);
            double slack = 1e-4 * (slopes.magnitude() + Math.abs(left));
            require(
                    Double.isNaN(left + right)
                            || (gradient[k] >= Math.min(left, right) - slack
                                    && gradient[k] <= Math.max(left, right) + slack),
                    what + " in " + at.form().parameters().get(k).name() + " is " + gradient[k]
                            + " but differences give " + left + " and " + right,
                    at);
        }
    }

    private void requireFiniteGradient(GaugeCase at) {
        double[] gradient = Slopes.ofValues(at).declared();
        require(Arrays.stream(gradient).allMatch(Double::isFinite), "the gradient is " + Arrays.toString(gradient), at);
    }

    private static Sample events(int size) {
        return new Sample(size, 200, 0.5, 1);
    }

    private static List<int[]> properSubsets(int size) {
        return IntStream.range(1, (1 << size) - 1)
                .mapToObj(set -> IntStream.range(0, size)
                        .filter(j -> (set >> j & 1) == 1)
                        .toArray())
                .toList();
    }

    private static double[] pick(double[] x, int[] stations) {
        return Arrays.stream(stations).mapToDouble(j -> x[j]).toArray();
    }
}
