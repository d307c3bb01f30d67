package org.limitset.engine.internal.network.integral;

import org.limitset.engine.internal.distribution.Estimate;

/** How hard an integral tries. */
public enum Effort {
    /** For an answer. */
    FULL(0.004, 8_000_000, 0.07, 512),
    /** For a replicate that is too unlike its original to borrow from it. */
    REPLICATE(0.05, 1_000_000, 0.07, 512),
    /** For a point of a plot. */
    ROUGH(0.03, 200_000, 0.15, 128);

    /** Beyond this error, a box is not worth more tilted draws, and is tried by splitting. */
    static final double HARD = 0.1;

    /** The share of the work after which a larger error is accepted, up to twice the target. */
    private static final double KNEE = 0.125;

    /** The relative standard error at which to stop. */
    private final double error;

    /** The number of values drawn at which to stop anyway. */
    final long work;

    /** The error of the few points that serve a replicate, or a region nearby. */
    final double nearError;

    /** The fewest such points. */
    final int nearPoints;

    Effort(double error, long work, double nearError, int nearPoints) {
        this.error = error;
        this.work = work;
        this.nearError = nearError;
        this.nearPoints = nearPoints;
    }

    /** Returns whether an estimate is good enough for a replicate. */
    boolean suffices(Estimate estimate) {
        return estimate.error() <= 2 * nearError;
    }

    /**
     * Returns the share by which the draws should grow, or 0 to stop. Each step is at least a third, since a sum that stops
     * whenever its error happens to look small would understate it.
     *
     * @param reached the error so far, or NaN
     * @param done the values drawn so far
     */
    double growth(double reached, long done) {
        double allowed = error * Math.max(1, Math.min(2, Math.sqrt(done / (KNEE * work))));
        boolean hopeless = done > KNEE * work && !(reached * Math.sqrt((double) done / work) < HARD);
        if (reached <= allowed || done >= work || hopeless) {
            return 0;
        }
        double wanted = Double.isNaN(reached) ? 1 : reached / allowed - 1;
        return Math.max(1.0 / 3, Math.min(Math.min(2, wanted), (double) work / done - 1));
    }
}
