package org.limitset.engine.internal.model;

import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.events.CompleteRows;
import org.limitset.engine.internal.events.DataWarnings;
import org.limitset.engine.internal.events.EventExtraction;
import org.limitset.engine.internal.fit.Dependence;
import org.limitset.engine.internal.fit.Starts;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.threshold.Exceedances;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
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
        FittedModel model = fit(study, EventExtraction.extract(flows, complete, study.events(), warnings), warnings);
        DataWarnings.lags(
                complete,
                study.events().window(),
                model.dependence().form().graph().cliques(),
                warnings);
        return model;
    }

    /** Fits a study to events that have been extracted already. */
    public FittedModel fit(Study study, Events events, Consumer<String> warnings) {
        Stations stations = new Stations(events.flows());
        if (study.graph().isEmpty() && !study.learnsTree()) {
            throw new InputException("graph is empty; give it edges or cliques, or 'learn: tree'");
        }
        Steps steps = StudyModule.compose(
                catalogue,
                AutoRules.resolve(study, stations.size(), events.flows().rows()),
                stations);
        Margins margins = new MarginFitter(events.flows(), study).fit(warnings);
        Points exponential = margins.exponential();
        BlockGraph graph = study.graph().isEmpty()
                ? TreeLearning.learn(exponential, workers)
                : BlockGraph.of(stations, study.graph(), warnings);
        DataWarnings.weakEdges(events.flows(), exponential, graph.cliques(), warnings);
        GraphicalForm form = GraphicalForm.of(catalogue.all(GaugeFamily.class), study, stations, graph);
        Starts starts = Starts.of(form, exponential);
        requireStandardMargins(form, starts.first(form));
        Dependence dependence = steps.fitter().fit(form, exponential, starts, workers, warnings);
        requireStandardMargins(form, dependence.values());
        FittedModel model = assemble(steps, events, margins, dependence);
        FitDescription.warn(model, warnings);
        return model;
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public FittedModel restore(Snapshot snapshot) {
        GaugeFit fit = snapshot.fit();
        Study study = snapshot.study().toBuilder()
                .threshold(fit.threshold())
                .fit(fit.method())
                .build();
        Stations stations = new Stations(snapshot.events().flows());
        Steps steps = StudyModule.compose(catalogue, study, stations);
        Margins margins = new MarginFitter(snapshot.events().flows(), study).restore(snapshot.margins());
        BlockGraph graph = new BlockGraph(
                stations.size(),
                fit.cliques().stream()
                        .map(clique -> stations.positions("fit", clique.stations()))
                        .toList());
        GraphicalForm form = GraphicalForm.of(catalogue.all(GaugeFamily.class), study, stations, graph);
        double[] values = form.joined(c -> form.clique(c).valuesIn(fit.cliques().get(c)));
        Exceedances exceedances = steps.thresholding().restore(margins.exponential(), graph, snapshot.thresholds());
        return assemble(
                steps, snapshot.events(), margins, new Dependence(form, exceedances, fit.a(), values, fit.nll()));
    }

    private FittedModel assemble(Steps steps, Events events, Margins margins, Dependence dependence) {
        return new FittedModel(
                steps,
                events,
                margins,
                dependence,
                Randomness.ANGLES.stream(steps.study().seed(), 0),
                workers);
    }

    private void requireStandardMargins(GraphicalForm form, double[] values) {
        for (int c = 0; form.cliques() > 1 && c < form.cliques(); c++) {
            form.clique(c).requireStandardMargins(form.part(values, c));
        }
    }
}
