package org.limitset.plugins.classic;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;

/** The construction of {@link ExpFamily} on the gauge of {@link InvertedLogisticFamily}. */
public final class ExpInvertedLogisticFamily implements GaugeFamily {

    @Override
    public String name() {
        return "exp-inverted-logistic";
    }

    @Override
    public String description() {
        return "The inverted logistic gauge with a shared exponential factor; gamma of 1 or more means joint extremes.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new ExpForm(context.formOf(PluginSpec.of("inverted-logistic")));
    }
}
