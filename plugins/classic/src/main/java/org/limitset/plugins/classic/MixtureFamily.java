package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.PluginSpec;

/**
 * g(x) = h(m∘x), where h = weight·g₁ + (1 − weight)·g₂ and m<sub>j</sub> is the largest x<sub>j</sub> on {h ≤ 1}.
 */
public final class MixtureFamily implements GaugeFamily {
    private static final Option<List<PluginSpec>> OF = Option.plugins(
            "of",
            List.of(PluginSpec.of("gaussian"), PluginSpec.of("logistic")),
            "the two families; weight is the share of the first");

    @Override
    public String name() {
        return "mixture";
    }

    @Override
    public String description() {
        return "A weighted sum of any two gauges, rescaled to standard margins.";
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
        List<PluginSpec> parts = context.options().get(OF);
        if (parts.size() != 2) {
            throw new InputException(
                    "mixture: option 'of' must name two families, such as [gaussian, logistic], not " + parts);
        }
        return new MixtureForm(context.formOf(parts.get(0)), context.formOf(parts.get(1)));
    }
}
