package org.limitset.engine.internal.radial;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.GaugeWarnings;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.method.Method;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.radial.checks.RadialChecks;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/** The paper's model, as the pipeline sees it: the way from margins to a fit, and back to one from its snapshot. */
public final class RadialMethod implements Method {
    private static final int EXCEEDANCES_PER_PARAMETER = 5;

    @Override
    public DoubleUnaryOperator measure(Study study) {
        return TreeLearning::upperHalf;
    }

    @Override
    public Distribution fit(Basis basis, Consumer<String> warnings) {
        Points events = Gaps.complete(basis.margins().exponential());
        int all = basis.margins().exponential().size();
        if (events.size() < all) {
            String loss = "the radial model needs a value at every station, which " + events.size() + " of " + all
                    + " events have; 'estimator: network' uses them all";
            if (events.size() == 0) {
                throw new InputException(loss);
            }
            warnings.accept(loss);
        }
        Steps steps = steps(basis, AutoRules.resolve(basis.study(), events.dimension(), events.size()));
        GraphicalForm form = form(basis, steps);
        Starts starts = Starts.of(form, events);
        form.requireStandardMargins(starts.first(form));
        Dependence dependence = steps.fitter().fit(form, events, starts, basis.workers(), warnings);
        form.requireStandardMargins(dependence.values());

        RadialModel model =
                new RadialModel(steps, basis.margins(), dependence, TrueMargins.STANDARD, 0, basis.workers());
        GaugeFit fit = model.gauges().fit();
        if (fit.method() == Study.Fit.JOINT && fit.exceedances() < EXCEEDANCES_PER_PARAMETER * fit.freeParameters()) {
            warnings.accept("only " + fit.exceedances() + " exceedances support " + fit.freeParameters()
                    + " parameters; 'fit: cliquewise' or a lower threshold.tau gives each more");
        }
        GaugeWarnings.of(form, dependence.values(), steps.stations(), warnings);
        return model;
    }

    @Override
    public Distribution restore(Basis basis, Snapshot snapshot) {
        GaugeFit fit = snapshot.fit();
        Study decided = snapshot.study().toBuilder()
                .threshold(fit.threshold())
                .fit(fit.method())
                .build();
        Steps steps = steps(basis, decided);
        GraphicalForm form = form(basis, steps);
        double[] values = form.joined(c -> form.clique(c).valuesIn(fit.cliques().get(c)));
        Points events = basis.margins().exponential();
        int[] complete = Gaps.completeRows(events);
        double[] thresholds = Arrays.stream(complete)
                .mapToDouble(row -> snapshot.thresholds().getOrDefault(row, Double.POSITIVE_INFINITY))
                .toArray();
        Exceedances exceedances = steps.thresholding().restore(events.rows(complete), basis.graph(), thresholds);
        Dependence dependence = new Dependence(form, exceedances, fit.a(), values, fit.nll());
        return new RadialModel(steps, basis.margins(), dependence, TrueMargins.STANDARD, 0, basis.workers());
    }

    @Override
    public Optional<GraphicalGauge> pilot(Distribution distribution) {
        return Optional.of(distribution.gauges().whole().get());
    }

    @Override
    public ModelChecks checks(FittedModel model, Workers workers) {
        return new RadialChecks(model, (RadialModel) model.distribution(), workers);
    }

    private static Steps steps(Basis basis, Study decided) {
        return Steps.of(basis.catalogue(), decided, new Stations(basis.margins().events()));
    }

    private static GraphicalForm form(Basis basis, Steps steps) {
        return GraphicalForm.of(
                basis.catalogue().all(GaugeFamily.class), steps.study(), steps.stations(), basis.graph());
    }
}
