package org.limitset.engine.internal.design;

import java.util.function.DoubleFunction;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.model.FittedModel;

/**
 * Where a family of regions, which shrink as t grows, has a given return period. Probabilities are scaled to those of
 * events that are each a flood of their own, whose logarithm is nearly straight in t.
 *
 * @param at t
 * @param slope how fast the log-probability falls with t there
 * @param region the region there
 * @param logTarget the log of the probability
 */
record Crossing(double at, double slope, Region region, double logTarget) {
    private static final double CLOSE = 0.01;
    private static final double STEP = 0.25;
    private static final int MOST_STEPS = 30;

    /** Finds it by Newton's method on the log-probability, which is nearly straight, falling back on bisection. */
    static Crossing of(FittedModel model, DoubleFunction<Region> family, double years, double start) {
        double logTarget = Math.log(model.events().perEvent(1 / years));
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double t = start;
        for (int step = 0; ; step++) {
            Region region = family.apply(t);
            double excess = log(model, region, region) - logTarget;
            double slope = (logTarget + excess - log(model, family.apply(t + STEP), region)) / STEP;
            double next = t + excess / slope;
            if (Math.abs(excess) < CLOSE || step == MOST_STEPS) {
                boolean usable = slope > 0 && Double.isFinite(slope) && Math.abs(excess) < CLOSE;
                return new Crossing(usable ? next : t, usable ? slope : 1, region, logTarget);
            }
            low = excess > 0 ? t : low;
            high = excess > 0 ? high : t;
            t = next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : t + 2;
        }
    }

    /** Returns t in a replicate, by one more step of Newton's method. */
    double in(FittedModel replicate, DoubleFunction<Region> family) {
        return Math.max(0, at + (log(replicate, family.apply(at), region) - logTarget) / slope);
    }

    private static double log(FittedModel model, Region region, Region anchor) {
        double perEvent = model.distribution().near(region, anchor);
        return Math.log(
                model.margins().sharesOneLaw() ? perEvent : model.events().perEvent(model.annual(region, perEvent)));
    }
}
