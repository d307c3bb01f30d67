package org.limitset.plugins.classic;

import java.util.List;
import java.util.Optional;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** g(x) = (Σ x<sup>1/θ</sup>)<sup>θ</sup>, with θ in (0, 1]. */
public final class InvertedLogisticFamily implements GaugeFamily {
    private static final Parameter THETA = new Parameter("theta", 0.01, 1, 0.5);

    @Override
    public String name() {
        return "inverted-logistic";
    }

    @Override
    public String description() {
        return "Stations that are never extreme together; theta runs from close dependence to independence at 1.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new SymmetricForm(
                context.size(),
                THETA,
                List.of(0.1),
                InvertedLogisticFamily::value,
                Optional.of(InvertedLogisticDensity::new));
    }

    /** Powers are taken of x / max x, which cannot overflow. */
    private static double value(double[] x, double theta) {
        double max = SymmetricForm.max(x);
        double sum = 0;
        for (double coordinate : x) {
            sum += coordinate == max ? 1 : Math.pow(coordinate / max, 1 / theta);
        }
        return max * Math.pow(sum, theta);
    }
}
