package org.limitset.engine.internal.risk;

/**
 * The probability of a region in one event.
 *
 * @param uncorrected as the model gives it
 * @param correction the factor that brings the model's margins to the true ones
 * @param probability their product, within what the margins allow
 * @param effectiveAngles (Σ t)² / Σ t² over the rays' contributions t; for a focused estimate, the events in its tail
 * @param spread the factor between the models that were averaged, or 1 if there was only one
 */
public record Estimate(
        double uncorrected, double correction, double probability, double effectiveAngles, double spread) {

    Estimate(double uncorrected, double correction, double probability, double effectiveAngles) {
        this(uncorrected, correction, probability, effectiveAngles, 1);
    }

    /** Returns an estimate that needs no correction. */
    public static Estimate of(double probability, double effectiveAngles, double spread) {
        return new Estimate(probability, 1, probability, effectiveAngles, spread);
    }

    public Estimate withSpread(double factor) {
        return new Estimate(uncorrected, correction, probability, effectiveAngles, factor);
    }
}
