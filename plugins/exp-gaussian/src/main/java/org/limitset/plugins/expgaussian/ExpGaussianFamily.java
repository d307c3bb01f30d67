package org.limitset.plugins.expgaussian;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;

/**
 * g(x) = max(1, γ) · min over t in [0, min x] of t/γ + g<sub>gaussian</sub>(x − t). The stations are extreme together
 * when γ ≥ 1.
 */
public final class ExpGaussianFamily implements GaugeFamily {

    @Override
    public String name() {
        return "exp-gaussian";
    }

    @Override
    public String description() {
        return "The Gaussian gauge with a shared exponential factor; gamma of 1 or more means joint extremes.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        GaugeForm general = context.formOf(PluginSpec.of("exp").with("of", "gaussian"));
        return context.size() == 2 ? new PairForm(general) : general;
    }
}
