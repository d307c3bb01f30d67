package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.fit.TruncatedGamma;

/**
 * The negative log-likelihood of exceedances whose radii are gamma with shape α = a·d and rate g(w), truncated at r₀,
 * plus the form's penalty. With {@link TruncatedGamma}'s f, each adds α log(r₀ / r) + log r + g (r − r₀) − log f(g r₀).
 *
 * <p>A point is a, followed by the form's parameters; a is left out when it is fixed.
 */
public final class RadialLikelihood implements Objective {
    static final Parameter SHAPE = new Parameter("a", 1e-3, 100, 0.6);

    private final GaugeForm form;
    private final OptionalDouble fixedA;
    private final List<Parameter> parameters;
    private final BoundGauge gauge;
    private final int stations;
    private final double[] weights;
    private final double[] radii;
    private final double[] thresholds;
    private final double sumLogRadii;
    private final double sumLogRatios;
    private final double[] rates;
    private final double[] rateSlopes;
    private final TruncatedGamma.Ratio ratio = new TruncatedGamma.Ratio();
    private double shapeSlope;

    public RadialLikelihood(GaugeForm form, Exceedances exceedances, OptionalDouble fixedA) {
        this.form = form;
        this.fixedA = fixedA;
        this.parameters = Stream.concat(
                        fixedA.isPresent() ? Stream.empty() : Stream.of(SHAPE), form.parameters().stream())
                .toList();
        this.gauge = form.bind(exceedances.angles());
        this.stations = exceedances.angles().dimension();
        this.weights = exceedances.angles().weights();
        this.radii = exceedances.radii();
        this.thresholds = exceedances.thresholds();
        this.sumLogRadii = IntStream.range(0, radii.length)
                .mapToDouble(i -> weights[i] * Math.log(radii[i]))
                .sum();
        this.sumLogRatios = IntStream.range(0, radii.length)
                .mapToDouble(i -> weights[i] * Math.log(thresholds[i] / radii[i]))
                .sum();
        this.rates = new double[radii.length];
        this.rateSlopes = new double[radii.length];
    }

    /** Returns the point for a value of a and of the form's parameters. */
    public double[] point(double a, double[] values) {
        return DoubleStream.concat(
                        fixedA.isPresent() ? DoubleStream.empty() : DoubleStream.of(a), Arrays.stream(values))
                .toArray();
    }

    /** Returns the shape per station at a point. */
    public double shapeAt(double[] point) {
        return fixedA.isPresent() ? fixedA.getAsDouble() : point[0];
    }

    /** Returns the form's parameters at a point. */
    public double[] valuesAt(double[] point) {
        return Arrays.copyOfRange(point, fixedA.isPresent() ? 0 : 1, point.length);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public double value(double[] point) {
        double[] values = valuesAt(point);
        if (!form.admits(values)) {
            return Double.POSITIVE_INFINITY;
        }
        gauge.values(values, rates);
        double shape = shapeAt(point) * stations;
        TruncatedGamma gamma = new TruncatedGamma(shape);
        double sum = 0;
        double slope = sumLogRatios;
        for (int i = 0; i < rates.length; i++) {
            double rate = rates[i];
            if (!(rate > 0 && rate < Double.POSITIVE_INFINITY)) {
                return Double.POSITIVE_INFINITY;
            }
            gamma.evaluate(rate * thresholds[i], ratio);
            sum += weights[i] * (rate * (radii[i] - thresholds[i]) - ratio.log);
            slope -= weights[i] * ratio.slope;
            rateSlopes[i] = weights[i] * (radii[i] - (ratio.value + shape) / rate);
        }
        shapeSlope = slope * stations;
        return sum + shape * sumLogRatios + sumLogRadii + form.penalty(values);
    }

    @Override
    public double value(double[] point, double[] gradient) {
        double value = value(point);
        if (Double.isFinite(value)) {
            double[] values = valuesAt(point);
            double[] slopes = new double[values.length];
            double[] penaltySlopes = new double[values.length];
            gauge.gradient(values, rateSlopes, slopes);
            form.penaltyGradient(values, penaltySlopes);
            int first = point.length - values.length;
            Arrays.setAll(gradient, k -> k < first ? shapeSlope : slopes[k - first] + penaltySlopes[k - first]);
        }
        return value;
    }
}
