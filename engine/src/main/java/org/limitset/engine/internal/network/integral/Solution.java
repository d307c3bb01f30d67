package org.limitset.engine.internal.network.integral;

import java.util.function.Supplier;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * The probability of a region, with the way in which it was found. A replicate, or a region nearby, can then be integrated
 * on a few of the same points, and scaled by how this one fared on those.
 */
final class Solution {
    /** A replicate takes no more points than this many times the fewest. */
    private static final int MOST_POINTS = 32;

    private final Estimate estimate;
    private final Method method;
    private final Supplier<Scaling> scaling;

    /** A way to integrate regions of one shape, under vines of one structure, always on the same points. */
    @FunctionalInterface
    interface Method {
        Estimate apply(Vine vine, Cover cover, long points);
    }

    private record Scaling(long points, double factor) {}

    private Solution(Estimate estimate, Method method, Supplier<Scaling> scaling) {
        this.estimate = estimate;
        this.method = method;
        this.scaling = scaling;
    }

    /** Returns the solution of a method whose result changes little when the vine or the region does. */
    static Solution smooth(Estimate estimate, Vine vine, Cover cover, Effort effort, Method method) {
        return new Solution(estimate, method, new Lazy<>(() -> scale(estimate, vine, cover, effort, method)));
    }

    /** Returns the solution of a method whose points fare differently after any change, so that scaling would add an error. */
    static Solution erratic(Estimate estimate, Vine vine, Cover cover, Effort effort, Method method) {
        return new Solution(
                estimate,
                method,
                new Lazy<>(() -> new Scaling(scale(estimate, vine, cover, effort, method).points, 1)));
    }

    /** Returns the same with a probability of at least some other. */
    Solution atLeast(double least) {
        return least > estimate.probability()
                ? new Solution(Estimate.integrated(least, estimate.error()), method, scaling)
                : this;
    }

    Estimate estimate() {
        return estimate;
    }

    /** Returns the probability of a region of this one's shape, with the error that its few points have alone. */
    Estimate near(Vine other, Cover cover) {
        Estimate found = method.apply(other, cover, scaling.get().points);
        return Estimate.integrated(Math.min(1, found.probability() * scaling.get().factor), found.error());
    }

    /** Returns the same from several times the points, unscaled, for a vine or a region that is less like this one's. */
    Estimate farther(Vine other, Cover cover) {
        return method.apply(other, cover, 4 * scaling.get().points);
    }

    /** Finds the fewest points that claim a small error and are indeed about that close. */
    private static Scaling scale(Estimate estimate, Vine vine, Cover cover, Effort effort, Method method) {
        for (long points = effort.nearPoints; estimate.error() != 0; points *= 2) {
            Estimate few = method.apply(vine, cover, points);
            double factor = estimate.probability() / few.probability();
            if (few.error() <= effort.nearError && Math.abs(Math.log(factor)) <= 2 * effort.nearError) {
                return new Scaling(points, factor);
            }
            if (points >= (long) MOST_POINTS * effort.nearPoints) {
                return new Scaling(points, factor > 0 && Double.isFinite(factor) ? factor : 1);
            }
        }
        return new Scaling(effort.nearPoints, 1);
    }
}
