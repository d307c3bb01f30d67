package org.limitset.engine.internal.distribution;

import java.util.List;
import java.util.stream.IntStream;

/** A way to estimate probabilities from one fitted model. */
public interface Estimator {

    Estimate estimate(Region region);

    /** Returns the probability that all of some stations are above each of some increasing, positive levels. */
    List<Estimate> estimateCurve(int[] stations, double[] levels);

    /**
     * Returns a probability quickly, for many regions or replicates that are much like one region.
     *
     * @param anchor that region, on the original model; it has the same stations in the same roles
     */
    default Estimate estimateNear(Region region, Region anchor) {
        return estimate(region);
    }

    /** Returns the probabilities that at least 1, 2, … of a clause's levels are exceeded; NaN where too small to tell. */
    default List<Estimate> estimateCounts(Clause levels) {
        return IntStream.rangeClosed(1, levels.stations().length)
                .mapToObj(count -> estimate(Region.of(levels.withCount(count))))
                .toList();
    }
}
