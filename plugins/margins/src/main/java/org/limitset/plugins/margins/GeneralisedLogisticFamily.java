package org.limitset.plugins.margins;

import java.util.List;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** The generalised logistic distribution, as in British practice: F(y) = 1 / (1 + (1 + ξ (y − μ) / σ)<sup>−1/ξ</sup>). */
public final class GeneralisedLogisticFamily implements ParametricMargin {
    @Override
    public String name() {
        return "generalised-logistic";
    }

    @Override
    public String description() {
        return "The generalised logistic distribution of annual maxima, whose location is the median flood.";
    }

    /** The shape is the distribution's L-skewness, which is 0.23 for the GEV of the usual shape. */
    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("location", -4, 4, 1),
                new Parameter("scale", 1e-4, 50, 0.3),
                new Parameter("shape", -0.4, 1, 0.23));
    }

    @Override
    public double distribution(double flow, double[] parameters) {
        return 1 / (1 + Math.exp(-GevFamily.variate(flow, parameters)));
    }
}
