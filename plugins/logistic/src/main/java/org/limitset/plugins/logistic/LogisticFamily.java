package org.limitset.plugins.logistic;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;

/** g(x) = Σx/γ + (1 − d/γ) min x, with γ in (0, 1]: the smaller γ, the stronger the dependence. */
public final class LogisticFamily implements GaugeFamily {

    @Override
    public String name() {
        return "logistic";
    }

    @Override
    public String description() {
        return "Stations that are all extreme together, the more closely the smaller gamma is.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new LogisticForm(context.size());
    }
}
