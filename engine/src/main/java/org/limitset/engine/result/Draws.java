package org.limitset.engine.result;

/** What the bootstrap replicates gave for one quantity, and the interval drawn from them. */
public final class Draws {
    private final double[] values;
    private final double lower;
    private final double upper;

    /** Copies one value per replicate, with their interval. */
    public Draws(double[] values, double lower, double upper) {
        this.values = values.clone();
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns one value per replicate: NaN where the replicate failed or the quantity was undefined. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the lower end of the interval. */
    public double lower() {
        return lower;
    }

    /** Returns the upper end of the interval. */
    public double upper() {
        return upper;
    }
}
