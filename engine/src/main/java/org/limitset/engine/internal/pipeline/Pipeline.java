package org.limitset.engine.internal.pipeline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.limitset.api.Flows;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.api.State;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.margins.MarginFitting;
import org.limitset.engine.internal.margins.MarginState;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.method.Method;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.NetworkMethod;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.radial.RadialMethod;
import org.limitset.engine.internal.radial.focus.FocusedEstimator;
import org.limitset.engine.internal.radial.focus.PilotGauge;
import org.limitset.engine.internal.trend.ChangeTest;
import org.limitset.engine.result.Change;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Records;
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
    public FittedModel fit(Study study, Records records, Consumer<String> warnings) {
        MarginFitting fitting = new MarginFitting(catalogue, study, workers);
        Preparation prepared = records.flows()
                .map(flows -> Preparation.of(fitting, records, flows, warnings))
                .orElseGet(() -> PeaksAlone.of(fitting, records, warnings));
        Change change = prepared.margins().change();
        change.test().filter(test -> change.effects().isEmpty()).ifPresent(test -> ChangeTest.warn(test, warnings));
        change.warnings().forEach(warnings);
        return assemble(study, prepared, (method, basis) -> method.fit(basis, warnings));
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public FittedModel restore(Snapshot snapshot) {
        Stations stations = new Stations(snapshot.events().flows());
        Margins margins = MarginState.restore(new MarginFitting(catalogue, snapshot.study(), workers), snapshot);
        BlockGraph graph = new BlockGraph(
                stations.size(),
                snapshot.fit().cliques().stream()
                        .map(clique -> stations.positions("fit", clique.stations()))
                        .toList());
        return assemble(
                snapshot.study(), new Preparation(margins, graph), (method, basis) -> method.restore(basis, snapshot));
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
        BlockGraph graph = BlockGraph.of(new Stations(none), study.graph());
        Events events = new Events(none, 0, 0, 0, study.events().eventsPerYear().orElse(Double.NaN), List.of());
        Margins margins =
                new MarginFitting(catalogue, study, workers).ofEvents(events).restore(State.EMPTY);
        return assemble(study, new Preparation(margins, graph), (any, basis) -> NETWORK.stated(basis));
    }

    /** Returns what only a model's own kind can show of it. */
    public ModelChecks checks(FittedModel model) {
        return method(model.study(), model.graph()).checks(model, workers);
    }

    /** Returns all that is needed to restore a model. */
    public static Snapshot snapshot(FittedModel model, List<String> warnings) {
        Distribution distribution = model.distribution();
        State state = MarginState.of(model.margins());
        return new Snapshot(
                model.study(),
                model.events(),
                model.margins().fits(),
                distribution.gauges().fit(),
                distribution.exceededThresholds(),
                List.copyOf(warnings),
                MarginState.prior(state),
                distribution.network(),
                state);
    }

    /** Returns the method that a study asks for. This is the one place that chooses between the two. */
    static Method method(Study study) {
        return study.isRadial() ? new RadialMethod() : NETWORK;
    }

    /** With one station, or with peaks alone, there is no dependence to choose a model for. */
    private static Method method(Study study, BlockGraph graph) {
        return graph.cliques().isEmpty() ? NETWORK : method(study);
    }

    private FittedModel assemble(
            Study study, Preparation prepared, BiFunction<Method, Method.Basis, Distribution> dependence) {
        Margins margins = prepared.margins();
        BlockGraph graph = prepared.graph();
        Method method = method(study, graph);
        Distribution distribution =
                dependence.apply(method, new Method.Basis(catalogue, study, margins, graph, workers));
        Supplier<Estimator> focused = new Lazy<>(() -> {
            Points points = margins.exponential();
            GraphicalGauge pilot = method.pilot(distribution)
                    .or(() -> PilotGauge.of(catalogue.all(GaugeFamily.class), graph, points))
                    .orElseGet(() -> distribution.gauges().whole().get());
            return new FocusedEstimator(points, pilot, TrueMargins.STANDARD);
        });
        Events events = margins.recorded();
        return new FittedModel(study, new Stations(events.flows()), events, margins, graph, distribution, focused);
    }
}
