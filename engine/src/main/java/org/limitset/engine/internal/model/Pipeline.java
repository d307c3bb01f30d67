package org.limitset.engine.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.events.CompleteRows;
import org.limitset.engine.internal.events.DataWarnings;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.radial.RadialFitting;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.focus.FocusedEstimator;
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
        Flows complete = CompleteRows.of(flows, study, warnings);
        DataWarnings.negativeFlows(complete, warnings);
        Events events = EventExtraction.extract(flows, complete, study.events(), warnings);
        Stations stations = new Stations(events.flows());
        if (study.graph().isEmpty() && !study.learnsTree()) {
            throw new InputException("graph is empty; give it edges or cliques, or 'learn: tree'");
        }
        Margins margins = new MarginFitter(events.flows(), study).fit(warnings);
        BlockGraph graph = study.graph().isEmpty()
                ? TreeLearning.learn(margins.exponential(), workers)
                : BlockGraph.of(stations, study.graph(), warnings);
        DataWarnings.weakEdges(events.flows(), margins.exponential(), graph.cliques(), warnings);
        Distribution distribution =
                new RadialFitting(catalogue, stations, margins, graph, workers).fit(study, warnings);
        DataWarnings.lags(complete, study.events().window(), graph.cliques(), warnings);
        return assemble(study, events, margins, graph, distribution);
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public FittedModel restore(Snapshot snapshot) {
        Events events = snapshot.events();
        Stations stations = new Stations(events.flows());
        Margins margins = new MarginFitter(events.flows(), snapshot.study()).restore(snapshot.margins());
        BlockGraph graph = new BlockGraph(
                stations.size(),
                snapshot.fit().cliques().stream()
                        .map(clique -> stations.positions("fit", clique.stations()))
                        .toList());
        Distribution distribution = new RadialFitting(catalogue, stations, margins, graph, workers).restore(snapshot);
        return assemble(snapshot.study(), events, margins, graph, distribution);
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
                Optional.empty());
    }

    private FittedModel assemble(
            Study study, Events events, Margins margins, BlockGraph graph, Distribution distribution) {
        Supplier<Estimator> focused = new Lazy<>(() -> new FocusedEstimator(
                margins.exponential(), distribution.gauges().whole().get(), TrueMargins.STANDARD));
        return new FittedModel(study, new Stations(events.flows()), events, margins, graph, distribution, focused);
    }
}
