package org.example.gumbel;

import java.util.List;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** F(y) = exp(−exp(−(y − μ)/σ)), Gumbel's distribution of a year's largest flow. */
public final class GumbelFamily implements ParametricMargin {

    @Override
    public String name() {
        return "gumbel";
    }

    @Override
    public String description() {
        return "Gumbel's distribution of annual maxima.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter("location", -4, 4, 0.85), new Parameter("scale", 0.001, 50, 0.4));
    }

    @Override
    public double distribution(double flow, double[] parameters) {
        return Math.exp(-Math.exp(-(flow - parameters[0]) / parameters[1]));
    }
}
