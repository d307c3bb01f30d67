package org.limitset.engine.internal.network.integral;

import org.limitset.engine.internal.distribution.Estimate;

/** When the spread of a sample can be taken for its error. */
final class Sampled {
    /** A sum that rests on fewer draws has most likely missed the larger ones that it needs, and its spread with them. */
    private static final double FEWEST_DRAWS = 20;

    /** Beyond this, an estimate is too skewed for a standard error to describe. */
    private static final double ROUGHEST = 0.3;

    private Sampled() {}

    /**
     * Returns an estimate with its relative error, or with none if that cannot be trusted.
     *
     * @param draws how many equal draws its weights w are worth: (Σw)² / Σw²
     */
    static Estimate of(double probability, double error, double draws) {
        boolean trusted = probability > 0 && draws >= FEWEST_DRAWS && error <= ROUGHEST;
        return Estimate.integrated(Math.min(1, probability), trusted ? error : Double.NaN);
    }

    /** Returns whether one estimate has an error, and the other a larger one or none. */
    static boolean isBetter(Estimate one, Estimate other) {
        return !Double.isNaN(one.error()) && !(other.error() <= one.error());
    }
}
