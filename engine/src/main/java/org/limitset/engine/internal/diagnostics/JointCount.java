package org.limitset.engine.internal.diagnostics;

/**
 * How often two stations were above one level, in the events that have both.
 *
 * @param single the mean of their two counts
 * @param both the count of events in which both were
 */
public record JointCount(double single, int both) {

    /** Counts the events above the u quantile, given each station's values as survival probabilities. */
    public static JointCount of(double[] first, double[] second, double u) {
        int single = 0;
        int both = 0;
        for (int i = 0; i < first.length; i++) {
            int count = (first[i] < 1 - u ? 1 : 0) + (second[i] < 1 - u ? 1 : 0);
            if (count > 0 && !Double.isNaN(first[i] + second[i])) {
                single += count;
                both += count / 2;
            }
        }
        return new JointCount(single / 2.0, both);
    }

    public double chi() {
        return both / single;
    }
}
