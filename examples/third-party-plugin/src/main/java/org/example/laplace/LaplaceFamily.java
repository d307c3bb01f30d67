package org.example.laplace;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/** g(x, y) = √((x² − 2κxy + y²)/(1 − κ²)), the gauge of the bivariate Laplace distribution. */
public final class LaplaceFamily implements GaugeFamily {

    @Override
    public String name() {
        return "laplace";
    }

    @Override
    public String description() {
        return "A pair whose limit set is an ellipse; the larger kappa, the closer the dependence.";
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        Parameter kappa = new Parameter("kappa", 0, 0.999, 0.5);
        return GaugeForm.of(context.size(), List.of(kappa), (x, parameters) -> gauge(x[0], x[1], parameters[0]));
    }

    private static double gauge(double x, double y, double kappa) {
        return Math.sqrt((x * x - 2 * kappa * x * y + y * y) / (1 - kappa * kappa));
    }
}
