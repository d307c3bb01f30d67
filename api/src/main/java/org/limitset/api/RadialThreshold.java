package org.limitset.api;

/** An estimated threshold r₀(w). It is called from several threads at once. */
@FunctionalInterface
public interface RadialThreshold {

    /** Returns r₀, positive and finite, at any angle: coordinates ≥ 0 that sum to 1. */
    double at(double[] angle);

    /**
     * Returns r₀ for each event that exceeds it, and positive infinity for the rest. A refit needs no more than this,
     * so an estimator that can rule events out cheaply should override it.
     */
    default double[] whereExceeded(Points events) {
        Points angles = events.angles();
        double[] radii = events.radii();
        double[] thresholds = new double[radii.length];
        for (int i = 0; i < radii.length; i++) {
            double threshold = at(angles.row(i));
            thresholds[i] = radii[i] <= threshold ? Double.POSITIVE_INFINITY : threshold;
        }
        return thresholds;
    }
}
