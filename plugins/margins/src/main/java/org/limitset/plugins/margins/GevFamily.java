package org.limitset.plugins.margins;

import java.util.List;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** The generalised extreme value distribution: F(y) = exp(−(1 + ξ (y − μ) / σ)<sup>−1/ξ</sup>). */
public final class GevFamily implements ParametricMargin {
    @Override
    public String name() {
        return "gev";
    }

    @Override
    public String description() {
        return "The generalised extreme value distribution of annual maxima.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("location", -4, 4, 0.85),
                new Parameter("scale", 1e-4, 50, 0.4),
                new Parameter("shape", -0.6, 1, 0.1));
    }

    @Override
    public double distribution(double flow, double[] parameters) {
        return Math.exp(-Math.exp(-variate(flow, parameters)));
    }

    @Override
    public double logDensity(double flow, double[] parameters) {
        double variate = variate(flow, parameters);
        return Double.isFinite(variate)
                ? -(1 + parameters[2]) * variate - Math.exp(-variate) - Math.log(parameters[1])
                : Double.NEGATIVE_INFINITY;
    }

    /** Returns log(1 + ξ (y − μ) / σ) / ξ, which is smooth through ξ = 0 and infinite beyond an end point. */
    static double variate(double flow, double[] parameters) {
        double z = (flow - parameters[0]) / parameters[1];
        double t = parameters[2] * z;
        return t > -1 ? z * GeneralisedPareto.logRatio(t) : z * Double.POSITIVE_INFINITY;
    }
}
