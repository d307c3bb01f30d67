package org.limitset.engine.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limitset.api.Parameter;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;

/** The parameters that every model has. */
public final class GaugeParameters {
    private GaugeParameters() {}

    /**
     * Returns the gamma shape, and then each clique's parameters.
     *
     * @param free each clique's fitted parameters, with their bounds
     * @param shapeTells whether answers depend on the gamma shape
     */
    public static List<FittedParameter> of(GaugeFit fit, List<List<Parameter>> free, boolean shapeTells) {
        List<FittedParameter> all = new ArrayList<>();
        all.add(new FittedParameter(List.of(), "", "a", fit.a(), 0, Double.POSITIVE_INFINITY, shapeTells));
        for (int c = 0; c < fit.cliques().size(); c++) {
            CliqueFit clique = fit.cliques().get(c);
            List<Parameter> fitted = free.get(c);
            clique.parameters().forEach((name, value) -> {
                Optional<Parameter> bounds =
                        fitted.stream().filter(each -> each.name().equals(name)).findFirst();
                all.add(new FittedParameter(
                        clique.stations(),
                        clique.gauge().type(),
                        name,
                        value,
                        bounds.map(Parameter::lower).orElse(value),
                        bounds.map(Parameter::upper).orElse(value),
                        true));
            });
        }
        return List.copyOf(all);
    }
}
