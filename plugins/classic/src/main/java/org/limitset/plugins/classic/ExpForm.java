package org.limitset.plugins.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The form of {@link ExpFamily} for one clique: γ, then the parameters of the base. */
final class ExpForm implements GaugeForm {
    /** The start is so small that the gauge is its base, and a fit from there is the base's own fit. */
    private static final Parameter GAMMA = new Parameter("gamma", 0.01, 10, 0.05);

    private static final int PROBES = 1000;

    private final Part base;
    private final List<Parameter> parameters;

    ExpForm(GaugeForm base) {
        this.base = new Part(base, 1, Part.namesClash(GAMMA, base) ? "base-" : "");
        this.parameters =
                Stream.concat(Stream.of(GAMMA), this.base.parameters()).toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] values) {
        return ExpGauge.of(values[0], base.at(values));
    }

    @Override
    public boolean admits(double[] values) {
        return base.admits(values);
    }

    @Override
    public double penalty(double[] values) {
        return base.penalty(values);
    }

    @Override
    public void penaltyGradient(double[] values, double[] gradient) {
        gradient[0] = 0;
        base.penaltyGradient(values, gradient);
    }

    /** Each start of the base on the flat side; then its first with γ between the flat side and 1, and above 1. */
    @Override
    public List<double[]> starts(Points events) {
        List<double[]> ofBase = base.form().starts(events);
        List<double[]> starts = new ArrayList<>();
        ofBase.forEach(start -> starts.add(Part.join(new double[] {GAMMA.start()}, start)));
        double flatUpTo = flatUpTo(starts.get(0));
        for (double gamma : new double[] {0.75 + 0.25 * flatUpTo, 1.2}) {
            starts.add(Part.join(new double[] {gamma}, ofBase.get(0)));
        }
        return starts;
    }

    @Override
    public List<String> unidentified(double[] values) {
        Stream<String> own = values[0] < flatUpTo(values) ? Stream.of(GAMMA.name()) : Stream.empty();
        Stream<String> hidden = IntStream.range(1, values.length)
                .filter(k -> isHidden(values, k))
                .mapToObj(k -> parameters.get(k).name());
        return Stream.of(own, hidden, base.unidentified(values))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    @Override
    public BoundGauge bind(Points points) {
        return points.dimension() == 2 ? GaugeForm.super.bind(points) : new BoundExp(base, points);
    }

    /** Returns the γ up to which the shared factor is too light to matter, even on the diagonal. */
    private double flatUpTo(double[] values) {
        Gauge gauge = base.at(values);
        return Math.min(
                1,
                1
                        / gauge.value(DoubleStream.generate(() -> 1)
                                .limit(gauge.size())
                                .toArray()));
    }

    /** A heavy shared factor can hide a parameter of the base: θ of an inverted logistic pair, once γ reaches 1. */
    private boolean isHidden(double[] values, int k) {
        Gauge gauge = at(values);
        for (double step : new double[] {-1e-3, 1e-3}) {
            double[] moved = values.clone();
            moved[k] = parameters.get(k).clamp(values[k] + step);
            Gauge other = admits(moved) ? at(moved) : null;
            SplittableRandom random = new SplittableRandom(1);
            if (other == null
                    || Stream.generate(() ->
                                    random.doubles(gauge.size()).map(u -> u * u).toArray())
                            .limit(PROBES)
                            .anyMatch(x -> Math.abs(gauge.value(x) - other.value(x)) > 1e-11)) {
                return false;
            }
        }
        return true;
    }
}
