package org.example.galambos;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** g(x, y) = x + y − (x^−θ + y^−θ)^(−1/θ), the gauge of the inverted Galambos copula. */
public final class InvertedGalambos implements GaugeFamily {

    @Override
    public String name() {
        return "inverted-galambos";
    }

    @Override
    public String description() {
        return "A pair that is never extreme together; the larger theta, the closer the dependence.";
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        Parameter theta = new Parameter("theta", 0.05, 100, 2);
        return GaugeForm.of(context.size(), List.of(theta), (x, parameters) -> gauge(x, parameters[0]));
    }

    private static double gauge(double[] x, double theta) {
        double min = Math.min(x[0], x[1]);
        double max = Math.max(x[0], x[1]);
        return min == 0 ? max : max + min - min * Math.pow(1 + Math.pow(min / max, theta), -1 / theta);
    }
}
