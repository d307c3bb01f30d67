package org.limitset.engine.internal.radial.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.FamilyTables;
import org.limitset.engine.internal.diagnostics.InFlood;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.Residuals;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.radial.Exceedances;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;

/**
 * The checks of the radial model.
 *
 * @param model the fitted model
 * @param radial its dependence
 * @param workers the threads to use
 */
public record RadialChecks(FittedModel model, RadialModel radial, Workers workers) implements ModelChecks {
    /** Three times the share that a right model leaves outside a pointwise 95% band, on average. */
    private static final double CLEARLY_OUTSIDE = 0.15;

    @Override
    public double[] thresholds() {
        Exceedances exceedances = radial.dependence().exceedances();
        double[] found = exceedances.thresholdsAt(exceedances.events().angles(), workers);
        int[] complete = Gaps.completeRows(model.margins().exponential());
        double[] thresholds = new double[model.events().flows().rows()];
        Arrays.fill(thresholds, Double.NaN);
        for (int i = 0; i < complete.length; i++) {
            thresholds[complete[i]] = found[i];
        }
        radial.exceededThresholds().forEach((row, threshold) -> thresholds[row] = threshold);
        return thresholds;
    }

    @Override
    public double[] residuals() {
        return radial.residuals();
    }

    @Override
    public List<Table> tables() {
        return List.of();
    }

    @Override
    public InFlood simulated() {
        return InFlood.simulated(model, InFlood.draws(model), workers);
    }

    @Override
    public Map<String, String> notes() {
        Map<String, String> notes = new HashMap<>(
                Map.of(
                        "radial-fit",
                        "An event’s radius is the sum of its stations’ values on exponential margins. These plots test the "
                                + "truncated gamma distribution of the radii beyond the threshold, in the fit to the whole network.",
                        "families",
                        "Families are ranked by AIC on each clique’s own exceedances. Those within about 2 of the lowest fit as well."));
        if (radial.gauges().fit().method() == Study.Fit.CLIQUEWISE
                && model.graph().cliques().size() > 1) {
            notes.put(
                    "studies",
                    "A cliquewise fit does not maximise the whole network's likelihood, so its AIC is only a guide; 'fit: joint' gives the usual one.");
        }
        if (model.study().estimator() != Study.Estimator.JOINT) {
            notes.put(
                    "queries",
                    "An answer from the focused estimator comes from a fit to the stations that its query names. The parameters, PP and QQ plots, limit sets and simulated events describe the fit to the whole network instead, so they do not check such an answer directly. The χ curve of the query’s stations does.");
            notes.put(
                    "chi",
                    "Like the answers, the model’s curve may come from the focused estimator, which fits the stations of the set alone.");
            notes.put(
                    "across-tau",
                    "The focused estimator has a threshold of its own, so τ reaches its answers only through the gauges.");
        }
        return notes;
    }

    @Override
    public List<Misfit> misfits() {
        Residuals residuals = new Residuals(residuals());
        double outside = residuals.shareOutsideBand();
        // Half as many will do if the spread is off too, since that bends the far tail, which answers come from.
        if (outside <= (Math.abs(residuals.excessSpread()) > 2 ? 1 : 2) * CLEARLY_OUTSIDE) {
            return List.of();
        }
        return List.of(new Misfit(
                String.format(
                        Locale.ROOT,
                        "the truncated gamma does not fit: %.0f%% of the exceedances leave the 95%% band of its QQ plot, so "
                                + "joint estimates and simulations may be far off; the default network model avoids it",
                        100 * outside),
                stations -> stations.length > 1));
    }

    @Override
    public TauSweep.Plan sweep(Diagnostics.Refits refits) {
        return refits == Diagnostics.Refits.ALL ? new SweepPlans(radial).full() : new SweepPlans(radial).quick();
    }

    @Override
    public FamilyTables compareFamilies(List<String> families, boolean answered, DoubleConsumer progress) {
        return new FamilyRanking(radial).tables(families, workers, progress);
    }

    @Override
    public boolean sharesObservationsWith(ModelChecks other) {
        return other instanceof RadialChecks checks && radial.sharesExceedancesWith(checks.radial);
    }
}
