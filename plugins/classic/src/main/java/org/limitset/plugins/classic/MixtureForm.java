package org.limitset.plugins.classic;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.plugins.internal.scaling.Extent;

/** The form of {@link MixtureFamily} for one clique: the parameters of both parts, then the weight of the first. */
final class MixtureForm implements GaugeForm {
    private static final Parameter WEIGHT = new Parameter("weight", 0, 1, 0.5);

    private final Part first;
    private final Part second;
    private final List<Parameter> parameters;

    MixtureForm(GaugeForm first, GaugeForm second) {
        boolean clash = Part.namesClash(WEIGHT, first, second);
        this.first = new Part(first, 0, clash ? "first-" : "");
        this.second = new Part(second, this.first.count(), clash ? "second-" : "");
        this.parameters = Stream.of(this.first.parameters(), this.second.parameters(), Stream.of(WEIGHT))
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] values) {
        Gauge sum = sum(values);
        return new Extent(sum).rescale(sum);
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundMixture(this, points);
    }

    /** Returns h, the weighted sum before it is rescaled. */
    Gauge sum(double[] values) {
        Gauge one = first.at(values);
        Gauge other = second.at(values);
        double weight = weight(values);
        return Gauge.of(one.size(), x -> weight * one.value(x) + (1 - weight) * other.value(x));
    }

    @Override
    public boolean admits(double[] values) {
        return first.admits(values) && second.admits(values);
    }

    @Override
    public double penalty(double[] values) {
        return first.penalty(values) + second.penalty(values);
    }

    @Override
    public void penaltyGradient(double[] values, double[] gradient) {
        first.penaltyGradient(values, gradient);
        second.penaltyGradient(values, gradient);
        gradient[values.length - 1] = 0;
    }

    /** An even mixture, then each part alone, so that the fit is no worse than either. */
    @Override
    public List<double[]> starts(Points events) {
        double[] one = first.form().starts(events).get(0);
        double[] other = second.form().starts(events).get(0);
        return DoubleStream.of(WEIGHT.start(), 1, 0)
                .mapToObj(weight -> Part.join(one, other, new double[] {weight}))
                .toList();
    }

    @Override
    public List<String> unidentified(double[] values) {
        double weight = weight(values);
        return Stream.concat(unidentified(first, weight, values), unidentified(second, 1 - weight, values))
                .toList();
    }

    private static Stream<String> unidentified(Part part, double share, double[] values) {
        return share == 0 ? part.parameters().map(Parameter::name) : part.unidentified(values);
    }

    private static double weight(double[] values) {
        return values[values.length - 1];
    }
}
