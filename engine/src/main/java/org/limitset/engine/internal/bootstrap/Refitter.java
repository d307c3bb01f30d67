package org.limitset.engine.internal.bootstrap;

import java.util.random.RandomGenerator;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.Resample;
import org.limitset.engine.internal.margins.MarginFitter;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.BootstrapPlan;

/** Fits a model again to resampled events. */
public final class Refitter {
    private final FittedModel model;
    private final BootstrapPlan plan;
    private final MarginFitter margins;

    public Refitter(FittedModel model, BootstrapPlan plan) {
        int events = model.events().flows().rows();
        if (2 * (long) plan.block() > events) {
            throw new InputException(
                    "bootstrap.block must be at most half the " + events + " events, not " + plan.block());
        }
        this.model = model;
        this.plan = plan;
        this.margins = new MarginFitter(model.events().flows(), model.study());
    }

    /** Returns how often a replicate draws each event, in blocks of consecutive events cut off at the original count. */
    public int[] repeats(int replicate) {
        RandomGenerator random = Randomness.REPLICATE.stream(model.study().seed(), replicate);
        int[] repeats = new int[model.events().flows().rows()];
        for (int left = repeats.length; left > 0; left -= plan.block()) {
            int first = random.nextInt(repeats.length - plan.block() + 1);
            for (int i = 0; i < Math.min(left, plan.block()); i++) {
                repeats[first + i]++;
            }
        }
        return repeats;
    }

    public FittedModel refit(int replicate) {
        int[] repeats = repeats(replicate);
        Margins resampled = plan.refit() == BootstrapPlan.Refit.ALL
                ? margins.refit(repeats, Randomness.MARGINS.stream(model.study().seed(), replicate))
                : model.margins().resampled(repeats);
        return model.with(resampled, model.distribution().refit(new Resample(replicate, repeats, resampled, plan)));
    }
}
