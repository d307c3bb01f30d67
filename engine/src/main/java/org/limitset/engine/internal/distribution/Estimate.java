package org.limitset.engine.internal.distribution;

import java.util.List;
import java.util.Optional;

/**
 * The probability of a region in one event.
 *
 * @param uncorrected as the model gives it
 * @param correction the factor that brings the model's margins to the true ones
 * @param probability their product, within what the margins allow
 * @param effectiveAngles (Σ t)² / Σ t² over the rays' contributions t; for a focused estimate, the events in its tail
 * @param spread the factor between the models that were averaged, or 1 if there was only one
 * @param error the relative standard error of the computation, which is 0 if it is exact and NaN if none could be had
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

    /** A probability that is too small to compute. */
    public static final Estimate UNKNOWN = integrated(Double.NaN, Double.NaN);

    /** A larger error is worth a warning. */
    private static final double ROUGH = 0.01;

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

    public static double[] probabilities(List<Estimate> estimates) {
        return estimates.stream().mapToDouble(Estimate::probability).toArray();
    }

    /** Returns the same with a probability of at most some other. */
    public Estimate atMost(double most) {
        return probability > most
                ? new Estimate(most / correction, correction, most, effectiveAngles, spread, error)
                : this;
    }

    /** Says so if the error is large or unknown, in words that complete "query 'name' …". */
    public Optional<String> roughness() {
        if (Double.isNaN(error)) {
            return Optional.of(
                    probability > 0
                            ? "is too rare to integrate well: its numerical error could not be estimated, and it may be "
                                    + "many times too small or too large"
                            : "is too rare to compute: it is possible, and its 0 stands for an unknown, tiny probability");
        }
        return error > ROUGH
                ? Optional.of(Doubt.say("was integrated to a standard error of only %.0f%%", 100 * error))
                : Optional.empty();
    }

    public Estimate withSpread(double factor) {
        return new Estimate(uncorrected, correction, probability, effectiveAngles, factor, error);
    }
}
