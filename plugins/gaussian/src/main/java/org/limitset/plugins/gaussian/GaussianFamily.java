package org.limitset.plugins.gaussian;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;

/** g(x) = √xᵀ Σ⁻¹ √x, for a positive definite correlation matrix Σ with entries in [0, 1). */
public final class GaussianFamily implements GaugeFamily {

    /** Creates the plugin. */
    public GaussianFamily() {}

    @Override
    public String name() {
        return "gaussian";
    }

    @Override
    public String description() {
        return "Gaussian dependence, with one correlation per pair of stations; no joint extremes.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new GaussianForm(context.size());
    }
}
