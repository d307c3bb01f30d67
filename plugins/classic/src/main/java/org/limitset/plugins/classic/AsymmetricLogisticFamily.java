package org.limitset.plugins.classic;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Option;

/**
 * g(x) = min over partitions of the stations of Σ over parts s of min over groups C ⊇ s of Σ<sub>s</sub> x/γ<sub>C</sub>
 * + (1 − |s|/γ<sub>C</sub>) min<sub>C</sub> x.
 */
public final class AsymmetricLogisticFamily implements GaugeFamily {
    private static final Option<List<String>> GROUPS = Option.texts(
            "groups",
            List.of(),
            "the groups that can be extreme together, by position in the clique, such as [1, 2, 12]; by default all");

    @Override
    public String name() {
        return "asymmetric-logistic";
    }

    @Override
    public String description() {
        return "Chosen groups of stations are extreme together, each group with its own gamma.";
    }

    @Override
    public int maxSize() {
        return 4;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GROUPS);
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        int size = context.size();
        List<String> named = context.options().get(GROUPS);
        return new AsymmetricLogisticForm(size, named.isEmpty() ? Group.all(size) : Group.parse(named, size));
    }
}
