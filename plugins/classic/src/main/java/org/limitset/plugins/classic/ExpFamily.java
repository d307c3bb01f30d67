package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Option;
import org.limitset.api.PluginSpec;

/**
 * g(x) = max(1, γ) · min over t in [0, min x] of t/γ + g<sub>base</sub>(x − t): the gauge of a base vector to which one
 * exponential variable of mean γ is added at every station.
 */
public final class ExpFamily implements GaugeFamily {
    private static final Option<PluginSpec> OF = Option.plugin("of", PluginSpec.of("gaussian"), "the base family");

    @Override
    public String name() {
        return "exp";
    }

    @Override
    public String description() {
        return "Any gauge with a shared exponential factor; gamma of 1 or more means joint extremes.";
    }

    @Override
    public int maxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OF);
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        return new ExpForm(context.formOf(context.options().get(OF)));
    }
}
