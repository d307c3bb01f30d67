package org.limitset.api;

/**
 * One parameter of a gauge or a margin. The bounds are closed and finite, and the family must be valid on them: declare (0, 1] as
 * from 0.01 to 1.
 *
 * @param name what studies and results call it
 * @param lower its smallest value
 * @param upper its largest value
 * @param start where a fit begins
 */
public record Parameter(String name, double lower, double upper, double start) {

    /** Checks that the start lies within finite bounds. */
    public Parameter {
        if (!(lower <= start && start <= upper && Double.isFinite(upper - lower))) {
            throw new IllegalArgumentException("parameter '" + name + "' needs finite bounds around its start, not "
                    + lower + " <= " + start + " <= " + upper);
        }
    }

    /** Returns the value within the bounds that is nearest to {@code value}. */
    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
