package org.limitset.examples.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The exact probabilities of a known model, with stations by number and levels on the exponential scale. */
interface Truth {

    /** Returns the probability that every station is above its level. */
    double all(Map<Integer, Double> levels);

    /** Returns the probability that {@code k} or more stations are above their levels, by inclusion and exclusion. */
    default double atLeast(int k, Map<Integer, Double> levels) {
        double sum = 0;
        for (Map<Integer, Double> subset : subsets(levels)) {
            int size = subset.size();
            if (size >= k) {
                sum += Math.pow(-1, size - k) * CombinatoricsUtils.binomialCoefficient(size - 1, k - 1) * all(subset);
            }
        }
        return sum;
    }

    /** Returns the probability that the sum of two stations is above a level, slice by slice of the first. */
    default double total(int first, int second, double level) {
        int slices = 200;
        double step = level / slices;
        double sum = Math.exp(-level);
        for (int i = 0; i < slices; i++) {
            double rest = level - (i + 0.5) * step;
            sum += all(Map.of(first, i * step, second, rest)) - all(Map.of(first, (i + 1) * step, second, rest));
        }
        return sum;
    }

    /** Returns every choice of some of the levels, the empty one included. */
    static List<Map<Integer, Double>> subsets(Map<Integer, Double> levels) {
        List<Map<Integer, Double>> subsets = new ArrayList<>(List.of(Map.of()));
        levels.forEach((station, level) -> {
            for (Map<Integer, Double> smaller : List.copyOf(subsets)) {
                Map<Integer, Double> larger = new HashMap<>(smaller);
                larger.put(station, level);
                subsets.add(larger);
            }
        });
        return subsets;
    }
}
