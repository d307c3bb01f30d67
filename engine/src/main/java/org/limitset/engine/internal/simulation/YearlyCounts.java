package org.limitset.engine.internal.simulation;

import java.util.List;
import java.util.random.RandomGenerator;
import org.limitset.engine.result.Events;

/**
 * The number of events in a year: that of a complete observed one. Without complete years, or with ones whose mean is not
 * the rate, the rate is rounded up or down at random.
 */
final class YearlyCounts {
    private final double rate;
    private final List<Integer> counts;

    YearlyCounts(Events events) {
        double mean = events.yearlyCounts().stream()
                .mapToInt(count -> count)
                .average()
                .orElse(Double.NaN);
        this.rate = events.eventsPerYear();
        this.counts = Math.abs(mean - rate) < 1e-9 ? events.yearlyCounts() : List.of();
    }

    int draw(RandomGenerator random) {
        return counts.isEmpty() ? (int) (rate + random.nextDouble()) : counts.get(random.nextInt(counts.size()));
    }

    /** Returns −log of the chance that none of a year's events, being independent, is above an exponential level. */
    double hazard(double x) {
        double chance = Math.exp(-x);
        double each = Math.log1p(-chance);
        if (counts.isEmpty()) {
            int whole = (int) rate;
            return -(whole == 0 ? 0 : whole * each) - Math.log1p(-(rate - whole) * chance);
        }
        int least = counts.stream().mapToInt(count -> count).min().orElseThrow();
        double beyondLeast = 0;
        for (int count : counts) {
            beyondLeast += count == least ? 0 : Math.expm1((count - least) * each) / counts.size();
        }
        return -(least == 0 ? 0 : least * each) - Math.log1p(beyondLeast);
    }
}
