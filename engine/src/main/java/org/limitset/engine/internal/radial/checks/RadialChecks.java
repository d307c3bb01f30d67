package org.limitset.engine.internal.radial.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.Residuals;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.radial.Exceedances;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.Rays;
import org.limitset.engine.result.Table;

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
        return residuals(radial);
    }

    @Override
    public List<Table> tables() {
        return List.of();
    }

    @Override
    public void warn(Consumer<String> warnings) {
        Residuals residuals = new Residuals(residuals());
        double outside = residuals.shareOutsideBand();
        // Half as many will do if the spread is off too, since that bends the far tail, which answers come from.
        if (outside > (Math.abs(residuals.excessSpread()) > 2 ? 1 : 2) * CLEARLY_OUTSIDE) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the truncated gamma does not fit: %.0f%% of the exceedances leave the 95%% band of its QQ plot, so "
                            + "joint estimates and simulations may be far off; the default network model avoids it",
                    100 * outside));
        }
    }

    @Override
    public TauSweep.Plan sweep(boolean full) {
        SweepPlan plan = full ? SweepPlan.full(radial) : SweepPlan.quick(radial);
        return new TauSweep.Plan(plan.levels(), plan.refitted(), plan.omissions(), tau -> {
            RadialModel moved = tau == model.study().tau() ? radial : radial.atTau(tau, plan.refitted(), plan.starts());
            return new TauSweep.Refit(moved, residuals(moved));
        });
    }

    @Override
    public Table rankFamilies(List<String> families) {
        return new FamilyRanking(radial).table(families, workers);
    }

    @Override
    public boolean sharesObservationsWith(ModelChecks other) {
        return other instanceof RadialChecks checks && SameExceedances.of(radial, checks.radial);
    }

    private static double[] residuals(RadialModel fitted) {
        Rays rays = fitted.observedRays();
        double[] radii = fitted.dependence().exceedances().radii();
        return IntStream.range(0, radii.length)
                .mapToDouble(i -> -rays.logBeyond(rays.all().get(i), radii[i]))
                .toArray();
    }
}
