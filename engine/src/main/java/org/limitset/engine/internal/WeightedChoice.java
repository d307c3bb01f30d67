package org.limitset.engine.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Draws positions with probabilities in proportion to their weights. */
public final class WeightedChoice {
    private final double[] cumulative;

    public WeightedChoice(double[] weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public double total() {
        return cumulative[cumulative.length - 1];
    }

    public int draw(RandomGenerator random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * total());
        return Math.min(found >= 0 ? found + 1 : -found - 1, cumulative.length - 1);
    }
}
