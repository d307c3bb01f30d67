package org.limitset.engine.internal.distribution;

/**
 * The probability of a region in one event.
 *
 * @param uncorrected as the model gives it
 * @param correction the factor that brings the model's margins to the true ones
 * @param probability their product, within what the margins allow
 * @param effectiveAngles (Σ t)² / Σ t² over the rays' contributions t; for a focused estimate, the events in its tail
 * @param spread the factor between the models that were averaged, or 1 if there was only one
 * @param error the relative standard error of the computation
 */
public record Estimate(
        double uncorrected,
        double correction,
        double probability,
        double effectiveAngles,
        double spread,
        double error) {

    /** No estimate. */
    public static final Estimate NONE = of(Double.NaN, 0, 1);

    /** Creates an exact estimate from one model. */
    public Estimate(double uncorrected, double correction, double probability, double effectiveAngles) {
        this(uncorrected, correction, probability, effectiveAngles, 1, 0);
    }

    /** Returns an estimate that needs no correction. */
    public static Estimate of(double probability, double effectiveAngles, double spread) {
        return new Estimate(probability, 1, probability, effectiveAngles, spread, 0);
    }

    /** Returns a probability that was integrated, and so rests on no number of angles. */
    public static Estimate integrated(double probability, double error) {
        return new Estimate(probability, 1, probability, Double.NaN, 1, error);
    }

    public Estimate withSpread(double factor) {
        return new Estimate(uncorrected, correction, probability, effectiveAngles, factor, error);
    }
}
