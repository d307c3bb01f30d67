package org.limitset.plugins.samplers;

import java.util.Arrays;
import org.limitset.api.Option;

/** Draws of weighted points that are spread evenly, which adds less noise than independent draws. */
final class WeightedDraws {
    static final Option<Integer> ANGLES = Option.integer("angles", 20_000, 100, 1_000_000, "how many angles to supply");

    private WeightedDraws() {}

    /** Returns {@code count} indices in increasing order, each about as often as its share of the weight. */
    static int[] of(double[] weights, int count) {
        double spacing = Arrays.stream(weights).sum() / count;
        int[] drawn = new int[count];
        int index = 0;
        double passed = weights[0];
        for (int i = 0; i < count; i++) {
            while (passed < (i + 0.5) * spacing && index < weights.length - 1) {
                passed += weights[++index];
            }
            drawn[i] = index;
        }
        return drawn;
    }
}
