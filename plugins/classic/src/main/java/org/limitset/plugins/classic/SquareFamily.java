package org.limitset.plugins.classic;

import java.util.List;
import java.util.Optional;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** g(x) = max(|x₁ − x₂|/θ, (x₁ + x₂)/(2 − θ)), with θ in (0, 1]. */
public final class SquareFamily implements GaugeFamily {
    private static final Parameter THETA = new Parameter("theta", 0.01, 1, 0.5);

    @Override
    public String name() {
        return "square";
    }

    @Override
    public String description() {
        return "A pair that is never extreme together, with a limit set of straight sides; theta of 1 is independence.";
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new SymmetricForm(2, THETA, List.of(0.25, 0.75), SquareFamily::value, Optional.empty());
    }

    private static double value(double[] x, double theta) {
        return Math.max(Math.abs(x[0] - x[1]) / theta, (x[0] + x[1]) / (2 - theta));
    }
}
