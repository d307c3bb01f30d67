package org.limitset.engine.internal.radial.focus;

import java.util.Optional;

/**
 * The tail of a query's radius above a threshold u, under two models whose log-probabilities are averaged.
 *
 * <ul>
 *   <li>As the gauge has it: the tail of a gamma distribution, with hazard λ + c/t. The rate λ is the gauge's,
 *       moved a little toward the rate seen above u and never above it.
 *   <li>With joint extremes: rate 1, with hazard 1 + c·exp(−βt).
 * </ul>
 *
 * In both, c makes the expected number of radii above u the observed one; the second is scaled down where
 * the cliques fade clearly faster than β. Their {@link Persistence} also sets the weights. Below u, events are counted.
 */
final class GammaTail {
    private static final double TAIL_SHARE = 0.1;
    private static final double FEWEST_EVENTS = 60;
    private static final double LOWEST_THRESHOLD = 1e-6;

    /** A fitted gauge's rate alone gives answers that are too high even where its family is the right one. */
    private static final double TOWARD_SEEN = 0.1;

    /** The weight of the query's own evidence beside the 1 of its cliques, once its tail has events to speak of. */
    private static final double OWN_WEIGHT = 0.5;

    private static final double EVENTS_TO_SPEAK_OF = 20;

    private final Radii radii;
    private final double events;
    private final double threshold;
    private final double above;
    private final double steady;
    private final double power;
    private final double fading;
    private final double persistence;

    /**
     * Fits the radii of some events.
     *
     * @param rate the rate that the graph's marginal gauge gives them
     * @param cliques the evidence of the cliques that join their stations, if any do
     */
    GammaTail(Radii radii, double rate, Optional<Persistence> cliques) {
        this.radii = radii;
        this.events = radii.total();
        double share = Math.min(0.5, Math.max(TAIL_SHARE, FEWEST_EVENTS / events));
        this.threshold = Math.max(LOWEST_THRESHOLD, radii.quantile(1 - share));
        this.above = radii.count(threshold);
        double end = Double.POSITIVE_INFINITY;
        double excess = radii.excess(threshold, end);
        double exposure = radii.expected(threshold, end, t -> t);
        double seen = excess / exposure;
        this.steady = Math.max(0, Math.min(seen, (1 - TOWARD_SEEN) * (rate - 1) + TOWARD_SEEN * seen));
        this.power = (excess - steady * exposure) / radii.expected(threshold, end, Math::log);
        Persistence own = Persistence.of(radii, rate);
        Persistence pooled = cliques.orElse(own);
        this.fading = pooled.lingering() * excess / radii.expected(threshold, end, Persistence::faded);
        double weight = OWN_WEIGHT * own.tail().steady() / (own.tail().steady() + EVENTS_TO_SPEAK_OF);
        this.persistence = (pooled.share() + weight * own.share()) / (1 + weight);
    }

    /** Returns how many events the probability of a level rests on. */
    double evidence(double level) {
        return radii.count(Math.min(level, threshold));
    }

    /** Returns P(T &gt; level). */
    double survival(double level) {
        if (level <= threshold || above == 0) {
            return radii.count(level) / events;
        }
        double lost = persistence * lostByGauge(level) + (1 - persistence) * lostWithJointExtremes(level);
        return above / events * Math.exp(threshold - level - lost);
    }

    /** Returns the factor between the two models' probabilities of a level. */
    double spread(double level) {
        return level <= threshold || above == 0
                ? 1
                : Math.exp(Math.abs(lostByGauge(level) - lostWithJointExtremes(level)));
    }

    private double lostByGauge(double level) {
        return steady * (level - threshold) + power * Math.log(level / threshold);
    }

    private double lostWithJointExtremes(double level) {
        return fading * (Persistence.faded(level) - Persistence.faded(threshold));
    }
}
