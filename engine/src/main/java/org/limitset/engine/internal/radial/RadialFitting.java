package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GaugeWarnings;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/**
 * The way from margins to a radial model, and back to one from its snapshot.
 *
 * @param catalogue every plugin
 * @param stations those of the events
 * @param margins the fitted margins
 * @param graph the study's graph
 * @param workers the threads to use
 */
public record RadialFitting(
        Catalogue catalogue, Stations stations, Margins margins, BlockGraph graph, Workers workers) {
    private static final int EXCEEDANCES_PER_PARAMETER = 5;

    /** Fits a study. What the user should know about the fit goes to {@code warnings}. */
    public RadialModel fit(Study study, Consumer<String> warnings) {
        Points events = Gaps.complete(margins.exponential());
        int all = margins.exponential().size();
        if (events.size() < all) {
            String loss = "the radial model needs a value at every station, which " + events.size() + " of " + all
                    + " events have; 'estimator: network' uses them all";
            if (events.size() == 0) {
                throw new InputException(loss);
            }
            warnings.accept(loss);
        }
        Steps steps =
                StudyModule.compose(catalogue, AutoRules.resolve(study, stations.size(), events.size()), stations);
        GraphicalForm form = form(study);
        Starts starts = Starts.of(form, events);
        form.requireStandardMargins(starts.first(form));
        Dependence dependence = steps.fitter().fit(form, events, starts, workers, warnings);
        form.requireStandardMargins(dependence.values());
        RadialModel model = new RadialModel(steps, margins, dependence, TrueMargins.STANDARD, 0, workers);
        GaugeFit fit = model.gauges().fit();
        if (fit.method() == Study.Fit.JOINT && fit.exceedances() < EXCEEDANCES_PER_PARAMETER * fit.freeParameters()) {
            warnings.accept("only " + fit.exceedances() + " exceedances support " + fit.freeParameters()
                    + " parameters; 'fit: cliquewise' or a lower threshold.tau gives each more");
        }
        GaugeWarnings.of(form, dependence.values(), stations, warnings);
        return model;
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public RadialModel restore(Snapshot snapshot) {
        GaugeFit fit = snapshot.fit();
        Study study = snapshot.study().toBuilder()
                .threshold(fit.threshold())
                .fit(fit.method())
                .build();
        Steps steps = StudyModule.compose(catalogue, study, stations);
        GraphicalForm form = form(study);
        double[] values = form.joined(c -> form.clique(c).valuesIn(fit.cliques().get(c)));
        int[] complete = Gaps.completeRows(margins.exponential());
        Map<Integer, Double> thresholds = new HashMap<>();
        snapshot.thresholds().forEach((row, value) -> thresholds.put(Arrays.binarySearch(complete, row), value));
        Exceedances exceedances =
                steps.thresholding().restore(margins.exponential().rows(complete), graph, thresholds);
        Dependence dependence = new Dependence(form, exceedances, fit.a(), values, fit.nll());
        return new RadialModel(steps, margins, dependence, TrueMargins.STANDARD, 0, workers);
    }

    private GraphicalForm form(Study study) {
        return GraphicalForm.of(catalogue.all(GaugeFamily.class), study, stations, graph);
    }
}
