package org.limitset.engine.internal.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.limitset.api.Flows;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.method.Method;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.NetworkMethod;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.radial.RadialMethod;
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
    private static final NetworkMethod NETWORK = new NetworkMethod();

    /** Fits a study to flows. What the user should know about the data or the fit goes to {@code warnings}. */
    public FittedModel fit(Study study, Flows flows, Consumer<String> warnings) {
        Preparation prepared = Preparation.of(study, flows, workers, warnings);
        Method.Basis basis = new Method.Basis(catalogue, study, prepared.margins(), prepared.graph(), workers);
        return assemble(
                basis, prepared.events(), method(study, prepared.events()).fit(basis, warnings));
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
        Method.Basis basis = new Method.Basis(catalogue, snapshot.study(), margins, graph, workers);
        return assemble(basis, events, method(snapshot.study(), events).restore(basis, snapshot));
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
        BlockGraph graph = BlockGraph.of(new Stations(none), study.graph());
        Events events = new Events(none, 0, 0, 0, study.events().eventsPerYear().orElse(Double.NaN), List.of());
        Method.Basis basis = new Method.Basis(catalogue, study, margins, graph, workers);
        return assemble(basis, events, NETWORK.stated(basis));
    }

    /** Returns what only a model's own kind can show of it. */
    public ModelChecks checks(FittedModel model) {
        return method(model.study(), model.events()).checks(model, workers);
    }

    /** Returns all that is needed to restore a model. */
    public static Snapshot snapshot(FittedModel model, List<String> warnings) {
        Distribution distribution = model.distribution();
        return new Snapshot(
                model.study(),
                model.events(),
                model.margins().fits(),
                distribution.gauges().fit(),
                distribution.exceededThresholds(),
                List.copyOf(warnings),
                model.margins().prior(),
                distribution.network());
    }

    /** Returns the method that a study asks for. This is the one place that chooses between the two. */
    static Method method(Study study) {
        return study.isRadial() ? new RadialMethod() : NETWORK;
    }

    /** One station has no dependence to choose a model for. */
    private static Method method(Study study, Events events) {
        return events.stations().size() > 1 ? method(study) : NETWORK;
    }

    private FittedModel assemble(Method.Basis basis, Events events, Distribution distribution) {
        Supplier<Estimator> focused = new Lazy<>(() -> {
            Points points = basis.margins().exponential();
            GraphicalGauge pilot = method(basis.study(), events)
                    .pilot(distribution)
                    .or(() -> PilotGauge.of(catalogue.all(GaugeFamily.class), basis.graph(), points))
                    .orElseGet(() -> distribution.gauges().whole().get());
            return new FocusedEstimator(points, pilot, TrueMargins.STANDARD);
        });
        return new FittedModel(
                basis.study(),
                new Stations(events.flows()),
                events,
                basis.margins(),
                basis.graph(),
                distribution,
                focused);
    }
}
