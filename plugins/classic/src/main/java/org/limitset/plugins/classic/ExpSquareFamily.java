package org.limitset.plugins.classic;

import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;

/** The construction of {@link ExpFamily} on the gauge of {@link SquareFamily}. */
public final class ExpSquareFamily implements GaugeFamily {

    @Override
    public String name() {
        return "exp-square";
    }

    @Override
    public String description() {
        return "The square gauge with a shared exponential factor; gamma of 1 or more means joint extremes.";
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new ExpForm(context.formOf(PluginSpec.of("square")));
    }
}
