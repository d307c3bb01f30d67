package org.limitset.engine.internal.network.pair;

/**
 * An interval of one station's values, by the survival probabilities of its ends.
 *
 * @param most that of the lower end
 * @param least that of the upper end
 */
public record Limits(double most, double least) {
    public static final Limits NONE = new Limits(1, 0);

    /** Returns the part that is above an exponential level. */
    public Limits above(double level) {
        return new Limits(Math.min(most, Math.exp(-level)), least);
    }

    /** Returns the part that is at or below an exponential level. */
    public Limits below(double level) {
        return new Limits(most, Math.max(least, Math.exp(-level)));
    }

    public double probability() {
        return Math.max(0, most - least);
    }

    public boolean isNone() {
        return most == 1 && least == 0;
    }
}
