package org.limitset.engine.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;

/**
 * The gauges of a fitted model.
 *
 * @param fit what users see of them
 * @param free each clique's fitted parameters, with their bounds
 * @param whole the gauge of all stations
 */
public record Gauges(GaugeFit fit, List<List<Parameter>> free, Supplier<GraphicalGauge> whole) {
    /**
     * Returns the gamma shape, and then each clique's parameters.
     *
     * @param stated their fit, as a snapshot may have stored it
     * @param shapeTells whether answers depend on the gamma shape
     */
    public List<FittedParameter> parameters(GaugeFit stated, boolean shapeTells) {
        List<FittedParameter> all = new ArrayList<>();
        all.add(new FittedParameter(List.of(), "", "a", stated.a(), 0, Double.POSITIVE_INFINITY, shapeTells));
        for (int c = 0; c < stated.cliques().size(); c++) {
            CliqueFit clique = stated.cliques().get(c);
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
