package org.limitset.plugins.margins;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** The generalised normal, or three-parameter log-normal, distribution: F(y) = Φ(log(1 + ξ (y − μ) / σ) / ξ). */
public final class GeneralisedNormalFamily implements ParametricMargin {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    @Override
    public String name() {
        return "generalised-normal";
    }

    @Override
    public String description() {
        return "The generalised normal (three-parameter log-normal) distribution of annual maxima, whose location is the median flood.";
    }

    /** The shape starts at the L-skewness of the GEV of the usual shape, 0.23. */
    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("location", -4, 4, 1),
                new Parameter("scale", 1e-4, 50, 0.5),
                new Parameter("shape", -0.6, 2.2, 0.48));
    }

    @Override
    public double distribution(double flow, double[] parameters) {
        return Erfc.value(-GevFamily.variate(flow, parameters) / Math.sqrt(2)) / 2;
    }

    @Override
    public double logDensity(double flow, double[] parameters) {
        double z = GevFamily.variate(flow, parameters);
        return Double.isFinite(z)
                ? -z * (z / 2 + parameters[2]) - LOG_ROOT_TWO_PI - Math.log(parameters[1])
                : Double.NEGATIVE_INFINITY;
    }
}
