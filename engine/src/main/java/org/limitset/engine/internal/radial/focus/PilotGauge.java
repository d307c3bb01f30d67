package org.limitset.engine.internal.radial.focus;

import java.util.List;
import java.util.Optional;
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

/** Gaussian gauges at the correlations of normal scores, which let the focused estimator check a model of any family. */
public final class PilotGauge {
    private PilotGauge() {}

    /** Returns them on a graph, or nothing without the Gaussian plugin. */
    public static Optional<GraphicalGauge> of(List<GaugeFamily> families, BlockGraph graph, Points events) {
        PluginSpec gaussian = PluginSpec.of("gaussian");
        if (families.stream().noneMatch(family -> family.name().equals(gaussian.type()))) {
            return Optional.empty();
        }
        return Optional.of(new GraphicalGauge(
                graph.size(),
                graph.cliques().stream()
                        .map(clique -> {
                            GaugeForm form = GaugeContext.form(families, gaussian, clique.length);
                            Points complete = Gaps.complete(events.stations(clique));
                            double[] values = complete.size() < BlockGraph.FEWEST_SHARED
                                    ? form.parameters().stream()
                                            .mapToDouble(Parameter::start)
                                            .toArray()
                                    : form.starts(complete).get(0);
                            return new CliqueGauge(clique, form.at(values));
                        })
                        .toList()));
    }
}
