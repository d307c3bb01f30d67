package org.limitset.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;
import org.limitset.api.State;

/** The properties of a {@link MarginFamily}, whether its curves are of years or of excesses, on synthetic stations. */
public abstract class MarginConformance extends PluginConformance<MarginFamily> {
    private static final int YEARS = 60;
    private static final int MANY_YEARS = 500;
    private static final double UNIT = 250;
    private static final double[] PERIODS = {2, 10, 50};

    private static final River USUAL = River.of("usual", YEARS, UNIT, 0.1);
    private static final List<River> NETWORK =
            List.of(USUAL, River.of("bounded", YEARS, 0.4, -0.1), River.of("heavy", YEARS, 90_000, 0.25));

    /** Tests a family with its default options. */
    protected MarginConformance(MarginFamily family) {
        this(family, Map.of());
    }

    /** Tests a family with the given options. */
    protected MarginConformance(MarginFamily family, Map<String, ?> options) {
        super(MarginFamily.class, family, options);
    }

    /** Returns whether its curves follow the record. A family whose curves are stated overrides this. */
    protected boolean isFitted() {
        return true;
    }

    @Example
    final void formulaIsADistribution() {
        if (!(plugin() instanceof ParametricMargin family)) {
            return;
        }
        for (double[] values : corners(family)) {
            double last = 0;
            for (double flow : flows(1)) {
                double chance = family.distribution(flow, values.clone());
                require(
                        chance >= last - 1e-12 && chance <= 1,
                        "the distribution function should rise from 0 to 1, but goes from " + last + " to " + chance,
                        "flow " + flow + " with parameters " + Arrays.toString(values));
                last = chance;
            }
        }
    }

    @Example
    final void densityIsTheSlopeOfTheFormula() {
        if (!(plugin() instanceof ParametricMargin family)) {
            return;
        }
        for (double[] values : List.of(start(family, 1), start(family, 1.2))) {
            for (double period : new double[] {1.5, 3, 10, 100}) {
                double flow = quantile(family, values, Math.log(period));
                double rise =
                        family.distribution(flow * (1 + 1e-5), values) - family.distribution(flow * (1 - 1e-5), values);
                requireClose(
                        rise / (2e-5 * flow),
                        Math.exp(family.logDensity(flow, values)),
                        1e-4,
                        "the density",
                        "flow " + flow + " with parameters " + Arrays.toString(values));
            }
        }
    }

    @Example
    final void risesAndInverts() {
        MarginFamily.Fitter fitter = bind(NETWORK);
        for (Draw draw : List.of(Draw.RECORD, wet(3))) {
            List<FloodCurve> curves = fitter.fit(draw);
            require(curves.size() == NETWORK.size(), "each station needs one curve", NETWORK);
            for (int j = 0; j < curves.size(); j++) {
                FloodCurve curve = curves.get(j);
                double last = 0;
                for (double flow : flows(curve.flow(1))) {
                    double hazard = curve.hazard(flow);
                    require(
                            hazard >= last * (1 - 1e-9),
                            "the hazard should never fall, but goes from " + last + " to " + hazard,
                            "flow " + flow + " of " + NETWORK.get(j));
                    last = hazard;
                }
                for (double hazard = 0.1; hazard < 10; hazard *= 1.5) {
                    requireClose(hazard, curve.hazard(curve.flow(hazard)), 1e-5, "hazard(flow(h))", NETWORK.get(j));
                }
            }
        }
    }

    /** A family may keep some choices of the record in a replicate, so the two need agree only roughly. */
    @Example
    final void weightsEqualRepeats() {
        Draw draw = wet(4);
        requireAlike(
                fit(USUAL.repeated(draw))::flow,
                bind(List.of(USUAL)).fit(draw).get(0),
                0.03,
                "with weights for repeats",
                USUAL);
    }

    @Example
    final void stateSurvivesStorage() {
        List<FloodCurve> curves = bind(NETWORK).fit(Draw.RECORD);
        for (int j = 0; j < curves.size(); j++) {
            FloodCurve curve = curves.get(j);
            River river = NETWORK.get(j);
            FloodCurve restored = plugin().restore(river, State.of(curve.state().asMap()), options());
            requireAlike(curve::flow, restored, 1e-12, "once restored", river);
            requireClose(curve.flow(12), restored.flow(12), 1e-12, "once restored, a far flow", river);
            require(
                    restored.basis() == curve.basis()
                            && restored.parameters().equals(curve.parameters())
                            && restored.state().equals(curve.state()),
                    "once restored, a curve should have the same basis, parameters and state",
                    river);
        }
    }

    @Example
    final void followsEachStationsFloods() {
        List<FloodCurve> curves = bind(NETWORK).fit(Draw.RECORD);
        for (int j = 0; isFitted() && j < curves.size(); j++) {
            River river = NETWORK.get(j);
            int rank = YEARS * 4 / 5;
            requireClose(
                    curves.get(j).basis() == FloodCurve.Basis.YEAR
                            ? river.years().get(rank).upper()
                            : river.excesses().get(rank),
                    curves.get(j).flow(Math.log(5)),
                    0.25,
                    "the flow that one flood in five passes, roughly,",
                    river);
        }
    }

    @Example
    final void recoversItsOwnCurve() {
        DoubleUnaryOperator truth = plugin() instanceof ParametricMargin family
                ? hazard -> UNIT * quantile(family, start(family, 1.2), hazard)
                : fit(USUAL)::flow;
        River river = River.of("own", MANY_YEARS, truth, truth);
        FloodCurve curve = fit(river);
        requireAlike(truth, curve, 0.04, "fitted to its own floods", river);
        if (plugin() instanceof ParametricMargin family) {
            double[] values = start(family, 1.2);
            for (int p = 0; p < values.length; p++) {
                String name = family.parameters().get(p).name();
                double found = curve.parameters().getOrDefault(name, Double.NaN);
                require(
                        !List.of("location", "scale").contains(name)
                                || Math.abs(found / UNIT - values[p]) < 0.1 * Math.max(0.5, Math.abs(values[p])),
                        "'" + name + "' is a flow, and should be near " + UNIT * values[p] + " but is " + found
                                + "; give a parameter that is no flow another name",
                        river);
            }
        }
    }

    /** A family that cannot use history may refuse it, but must not pass over it. */
    @Example
    final void censoredYearsPullTheRightWay() {
        FloodCurve plain = fit(USUAL);
        if (!isFitted() || plain.basis() != FloodCurve.Basis.YEAR) {
            return;
        }
        double rare = Math.log(50);
        double level = plain.flow(rare);
        double quiet;
        double stormy;
        try {
            quiet = fit(USUAL.after(100, 0, plain.flow(Math.log(20)))).flow(rare);
            stormy = fit(USUAL.after(5, level, 1.5 * level)).flow(rare);
        } catch (InputException refused) {
            return;
        }
        require(
                quiet < 0.99 * level && quiet > plain.flow(Math.log(5)),
                "100 old years without a 20-year flood should lower the 50-year flow of " + level
                        + " a little, but give " + quiet,
                USUAL);
        require(
                stormy > 1.01 * level,
                "5 old floods above the 50-year flow of " + level + " should raise it, but give " + stormy,
                USUAL);
    }

    @Example
    final void isThreadSafe() {
        MarginFamily.Fitter fitter = bind(NETWORK);
        FloodCurve curve = fitter.fit(Draw.RECORD).get(0);
        requireThreadSafe(k -> new double[] {curve.flow(k + 1), curve.hazard(UNIT * (k + 1))}, USUAL);
        requireThreadSafe(k -> levels(fitter.fit(wet(k)).get(0)), NETWORK);
        requireThreadSafe(k -> levels(fit(NETWORK.get(k % NETWORK.size()))), NETWORK);
    }

    private void requireAlike(
            DoubleUnaryOperator expected, FloodCurve curve, double tolerance, String when, River river) {
        for (double period : PERIODS) {
            double hazard = Math.log(period);
            requireClose(
                    expected.applyAsDouble(hazard),
                    curve.flow(hazard),
                    tolerance,
                    when + ", the flow that one flood in " + (int) period + " passes",
                    river);
        }
    }

    private MarginFamily.Fitter bind(List<River> rivers) {
        return plugin().bind(List.<FloodRecord>copyOf(rivers), options(), MarginFamily.Tasks.SERIAL);
    }

    private FloodCurve fit(River river) {
        return bind(List.of(river)).fit(Draw.RECORD).get(0);
    }

    private static double[] levels(FloodCurve curve) {
        return Arrays.stream(PERIODS).map(Math::log).map(curve::flow).toArray();
    }

    /** Returns the draw that has some of the largest floods twice, in place of as many middling ones. */
    private static Draw wet(int count) {
        return new Draw() {
            @Override
            public int ofYear(int year) {
                return year >= YEARS - count && year < YEARS
                        ? 2
                        : year >= YEARS / 2 && year < YEARS / 2 + count ? 0 : 1;
            }

            @Override
            public int ofEvent(int event) {
                return ofYear(event);
            }
        };
    }

    /** Returns 0, and flows from far below a typical one to far above it. */
    private static double[] flows(double typical) {
        DoubleStream around = IntStream.rangeClosed(-60, 60).mapToDouble(i -> typical * Math.exp(Math.sinh(i / 20.0)));
        return DoubleStream.concat(DoubleStream.of(0), around).toArray();
    }

    private static double[] start(ParametricMargin family, double factor) {
        return family.parameters().stream()
                .mapToDouble(parameter -> parameter.clamp(factor * parameter.start()))
                .toArray();
    }

    /** Returns every way to put each parameter at its start or on a bound. */
    private static List<double[]> corners(ParametricMargin family) {
        List<double[]> corners = new ArrayList<>(List.of(start(family, 1)));
        for (int p = 0; p < family.parameters().size(); p++) {
            Parameter parameter = family.parameters().get(p);
            for (double[] corner : List.copyOf(corners)) {
                for (double bound : new double[] {parameter.lower(), parameter.upper()}) {
                    double[] moved = corner.clone();
                    moved[p] = bound;
                    corners.add(moved);
                }
            }
        }
        return corners;
    }

    private static double quantile(ParametricMargin family, double[] values, double hazard) {
        double log = 0;
        for (double step = 16; step > 1e-12; step /= 2) {
            log += family.distribution(Math.exp(log), values) < -Math.expm1(-hazard) ? step : -step;
        }
        return log < -30 ? 0 : Math.exp(log);
    }
}
