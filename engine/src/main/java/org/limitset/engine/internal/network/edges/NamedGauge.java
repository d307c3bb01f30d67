package org.limitset.engine.internal.network.edges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.study.GaugeChoice;

/**
 * A named family as the network model sets it up.
 *
 * @param form its gauge
 * @param kappa κ, if that is not to be fitted
 */
public record NamedGauge(CliqueForm form, OptionalDouble kappa) {
    private static final String KAPPA = "kappa";

    /**
     * Takes κ from the fixed values, unless the family has a parameter of that name. A gauge that is fixed at independence
     * gets κ = 0, or the angular factor would undo what the study asked for.
     */
    public static NamedGauge of(List<GaugeFamily> families, GaugeChoice choice, List<String> stations) {
        Map<String, Double> fixed = new HashMap<>(choice.fixed());
        boolean own = fixed.containsKey(KAPPA)
                && CliqueForm.of(families, choice.withFixed(Map.of()), stations).parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(KAPPA));
        Double kappa = own ? null : fixed.remove(KAPPA);
        CliqueForm form = CliqueForm.of(families, choice.withFixed(fixed), stations);
        if (kappa != null) {
            if (!(kappa >= 0 && kappa <= 1e4)) {
                throw new InputException("kappa on " + stations + " must be from 0 to 10000, not " + kappa);
            }
            return new NamedGauge(form, OptionalDouble.of(kappa));
        }
        double[] ones = DoubleStream.generate(() -> 1).limit(stations.size()).toArray();
        boolean independent =
                form.parameters().isEmpty() && form.at(form.declaredStart()).value(ones) > ones.length - 1e-9;
        return new NamedGauge(form, independent ? OptionalDouble.of(0) : OptionalDouble.empty());
    }
}
