package org.limitset.engine.internal.radial.focus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueGauge;
import org.limitset.engine.internal.graph.GraphicalGauge;

/** Gauges of one family that are not fitted, but set at its starting values. */
public final class PilotGauge {
    private PilotGauge() {}

    /**
     * Returns Gaussian gauges at the correlations of normal scores, which let the focused estimator check a model of any
     * family; or nothing without the Gaussian plugin.
     */
    public static Optional<GraphicalGauge> of(List<GaugeFamily> families, BlockGraph graph, Points events) {
        PluginSpec gaussian = PluginSpec.of("gaussian");
        if (families.stream().noneMatch(family -> family.name().equals(gaussian.type()))) {
            return Optional.empty();
        }
        return Optional.of(of(families, gaussian, graph, (form, clique) -> {
            Points complete = Gaps.complete(events.stations(clique));
            return complete.size() < BlockGraph.FEWEST_SHARED
                    ? form.parameters().stream().mapToDouble(Parameter::start).toArray()
                    : form.starts(complete).get(0);
        }));
    }

    /** Returns any family's, given the values for each clique. */
    public static GraphicalGauge of(
            List<GaugeFamily> families,
            PluginSpec family,
            BlockGraph graph,
            BiFunction<GaugeForm, int[], double[]> values) {
        List<CliqueGauge> cliques = new ArrayList<>();
        for (int[] clique : graph.cliques()) {
            GaugeForm form = GaugeContext.form(families, family, clique.length);
            cliques.add(new CliqueGauge(clique, form.at(values.apply(form, clique))));
        }
        return new GraphicalGauge(graph.size(), cliques);
    }
}
