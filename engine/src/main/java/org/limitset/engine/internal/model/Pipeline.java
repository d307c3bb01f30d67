package org.limitset.engine.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.limitset.api.Flows;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.network.NetworkFitting;
import org.limitset.engine.internal.network.NetworkModel;
import org.limitset.engine.internal.network.StatedNetwork;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.radial.RadialFitting;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.focus.FocusedEstimator;
import org.limitset.engine.internal.radial.focus.PilotGauge;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/**
 * The way from flows to a fitted model, and back to one from its snapshot.
 *
 * @param catalogue every plugin
 * @param workers the threads to use
 */
public record Pipeline(Catalogue catalogue, Workers workers) {

    /** Fits a study to flows. What the user should know about the data or the fit goes to {@code warnings}. */
    public FittedModel fit(Study study, Flows flows, Consumer<String> warnings) {
        Preparation prepared = Preparation.of(study, flows, workers, warnings);
        Stations stations = new Stations(prepared.events().flows());
        // One station has no dependence to choose a model for.
        Distribution distribution = study.isRadial() && stations.size() > 1
                ? new RadialFitting(catalogue, stations, prepared.margins(), prepared.graph(), workers)
                        .fit(study, warnings)
                : new NetworkFitting(catalogue, study, prepared.margins(), prepared.graph(), workers).fit(warnings);
        return assemble(study, prepared.events(), prepared.margins(), prepared.graph(), distribution);
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public FittedModel restore(Snapshot snapshot) {
        Events events = snapshot.events();
        Stations stations = new Stations(events.flows());
        Margins margins =
                new MarginFitter(events.flows(), snapshot.study()).restore(snapshot.margins(), snapshot.prior());
        BlockGraph graph = new BlockGraph(
                stations.size(),
                snapshot.fit().cliques().stream()
                        .map(clique -> stations.positions("fit", clique.stations()))
                        .toList());
        Distribution distribution = snapshot.network()
                .<Distribution>map(network -> new NetworkFitting(catalogue, snapshot.study(), margins, graph, workers)
                        .restore(snapshot.fit(), network))
                .orElseGet(() -> new RadialFitting(catalogue, stations, margins, graph, workers).restore(snapshot));
        return assemble(snapshot.study(), events, margins, graph, distribution);
    }

    /** Returns the network model whose parameters a study has fixed. It has exponential margins and no events. */
    public FittedModel stated(Study given) {
        if (given.graph().isEmpty()) {
            throw new InputException("graph: there are no data to learn it from; give it edges or cliques");
        }
        Study study = given.toBuilder().scale(Study.Scale.EXPONENTIAL).build();
        List<String> names = study.stations().isEmpty()
                ? study.graph().stream().flatMap(List::stream).distinct().toList()
                : study.stations();
        Flows none = Flows.of(
                names.stream().map(name -> new Flows.Station(name, "")).toList(),
                List.of(),
                new double[names.size()][0]);
        Margins margins = new MarginFitter(none, study).restore(List.of(), Optional.empty());
        BlockGraph graph = BlockGraph.of(new Stations(none), study.graph(), intended -> {});
        Events events = new Events(none, 0, 0, 0, study.events().eventsPerYear().orElse(Double.NaN), List.of());
        return assemble(
                study,
                events,
                margins,
                graph,
                StatedNetwork.of(new NetworkFitting(catalogue, study, margins, graph, workers)));
    }

    /** Returns all that is needed to restore a model. */
    public static Snapshot snapshot(FittedModel model, List<String> warnings) {
        Distribution distribution = model.distribution();
        return new Snapshot(
                model.study(),
                model.events(),
                model.margins().fits(),
                distribution.gauges().fit(),
                distribution instanceof RadialModel radial ? radial.exceededThresholds() : Map.of(),
                List.copyOf(warnings),
                model.margins().prior(),
                distribution instanceof NetworkModel network ? Optional.of(network.describe()) : Optional.empty());
    }

    private FittedModel assemble(
            Study study, Events events, Margins margins, BlockGraph graph, Distribution distribution) {
        Supplier<Estimator> focused = new Lazy<>(() -> {
            Optional<GraphicalGauge> pilot = distribution instanceof NetworkModel
                    ? PilotGauge.of(catalogue.all(GaugeFamily.class), graph, margins.exponential())
                    : Optional.empty();
            return new FocusedEstimator(
                    margins.exponential(),
                    pilot.orElseGet(() -> distribution.gauges().whole().get()),
                    TrueMargins.STANDARD);
        });
        return new FittedModel(study, new Stations(events.flows()), events, margins, graph, distribution, focused);
    }
}
