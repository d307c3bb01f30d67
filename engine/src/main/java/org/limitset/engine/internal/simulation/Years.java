package org.limitset.engine.internal.simulation;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well512a;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.result.Events;

/**
 * Draws the events of one year after another.
 *
 * <p>Without clustering, a year takes the count of a complete observed one. With it, a year has a wetness W, gamma with
 * mean 1 and variance φ, which multiplies its Poisson rate of floods and leaves that of ordinary events alone. That is
 * the law behind {@link Events#annual}.
 */
final class Years {
    /** An event is a flood if some station is above the level that it passes so often in a year. */
    private static final double FLOODS_A_YEAR = 5;

    private final Events events;
    private final EventSource source;
    private final RandomGenerator random;
    private final RandomDataGenerator laws;
    private final double floodLevel;
    private final List<Integer> counts;

    /** Takes an event on the exponential scale, with its largest coordinate. */
    @FunctionalInterface
    interface Visitor {
        void visit(double[] x, double largest);
    }

    Years(Events events, EventSource source, RandomGenerator random) {
        this.events = events;
        this.source = source;
        this.random = random;
        this.laws = new RandomDataGenerator(new Well512a(events.clustering() > 0 ? random.nextLong() : 0));
        double mean = events.yearlyCounts().stream()
                .mapToInt(count -> count)
                .average()
                .orElse(Double.NaN);
        this.counts = Math.abs(mean - events.eventsPerYear()) < 1e-9 ? events.yearlyCounts() : List.of();
        this.floodLevel = Math.log(events.eventsPerYear() / FLOODS_A_YEAR);
    }

    /** Draws events at the higher of the two rates, and thins the other kind. */
    void next(Visitor visitor) {
        double variance = events.clustering();
        double wetness = variance > 0 ? laws.nextGamma(1 / variance, variance) : 1;
        double drawn = Math.max(1, wetness);
        long count = variance > 0 ? laws.nextPoisson(drawn * events.eventsPerYear()) : observedCount();
        for (long i = 0; i < count; i++) {
            double[] x = source.next();
            double largest = 0;
            for (double coordinate : x) {
                largest = Math.max(largest, coordinate);
            }
            if (variance == 0 || drawn * random.nextDouble() < (largest > floodLevel ? wetness : 1)) {
                visitor.visit(x, largest);
            }
        }
    }

    /** Without complete years, or with ones whose mean is not the rate, the rate is rounded up or down at random. */
    private int observedCount() {
        return counts.isEmpty()
                ? (int) (events.eventsPerYear() + random.nextDouble())
                : counts.get(random.nextInt(counts.size()));
    }
}
