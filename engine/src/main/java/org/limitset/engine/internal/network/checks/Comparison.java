package org.limitset.engine.internal.network.checks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An observed count beside the model's.
 *
 * @param labels what was counted
 * @param observed the count
 * @param expected its mean under the model
 * @param variance its variance under the model
 */
record Comparison(List<Object> labels, int observed, double expected, double variance) {
    /** So many standard errors leave room for many comparisons, and for floods that cluster. */
    private static final double CLEARLY = 4;

    /** Returns the labels, the two counts and a 95% band. */
    List<Object> row() {
        double half = 1.96 * Math.sqrt(variance) + 0.5;
        return Stream.concat(
                        labels.stream(), Stream.of(observed, expected, Math.max(0, expected - half), expected + half))
                .toList();
    }

    /** Returns whether the counts differ beyond chance, and by more than some factor. */
    boolean fails(double factor) {
        // Counts are skewed, and their square roots are not.
        double gap = 2 * Math.sqrt(expected + 1) * Math.abs(Math.sqrt(observed) - Math.sqrt(expected));
        return gap > CLEARLY * Math.sqrt(variance + 1) && Math.max(observed / expected, expected / observed) > factor;
    }

    String inWords() {
        return String.format(Locale.ROOT, "%d observed, %.0f modelled", observed, expected);
    }
}
