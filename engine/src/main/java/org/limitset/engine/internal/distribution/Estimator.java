package org.limitset.engine.internal.distribution;

import java.util.Arrays;

/** A way to estimate probabilities from one fitted model. */
public interface Estimator {

    Estimate estimate(Region region);

    /** Returns the probability that all of some stations are above each of some increasing, positive levels. */
    default double[] curve(int[] stations, double[] levels) {
        return Arrays.stream(levels)
                .map(level -> estimate(Region.of(Clause.all(stations, level))).probability())
                .toArray();
    }
}
