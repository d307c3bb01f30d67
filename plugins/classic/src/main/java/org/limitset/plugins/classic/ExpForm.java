package org.limitset.plugins.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The form of {@link ExpFamily} for one clique: γ, then the parameters of the base. */
final class ExpForm implements GaugeForm {
    /** The start is so small that the gauge is its base, and a fit from there is the base's own fit. */
    private static final Parameter GAMMA = new Parameter("gamma", 0.01, 10, 0.05);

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
    public ExpGauge at(double[] values) {
        return new ExpGauge(values[0], base.at(values));
    }

    @Override
    public boolean admits(double[] values) {
        return base.admits(values);
    }

    @Override
    public double penalty(double[] values) {
        return base.penalty(values);
    }

    /** Each start of the base on the flat side; then its first with γ between the flat side and 1, and above 1. */
    @Override
    public List<double[]> starts(Points events) {
        List<double[]> ofBase = base.form().starts(events);
        List<double[]> starts = new ArrayList<>();
        ofBase.forEach(start -> starts.add(Part.join(new double[] {GAMMA.start()}, start)));
        double flatUpTo = at(starts.get(0)).flatUpTo();
        for (double gamma : new double[] {0.75 + 0.25 * flatUpTo, 1.2}) {
            starts.add(Part.join(new double[] {gamma}, ofBase.get(0)));
        }
        return starts;
    }

    @Override
    public List<String> unidentified(double[] values) {
        Stream<String> own = values[0] < at(values).flatUpTo() ? Stream.of(GAMMA.name()) : Stream.empty();
        return Stream.concat(own, base.unidentified(values)).toList();
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundExp(this, base, points);
    }
}
