package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well512a;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.result.Events;

/**
 * Years for margins that are tails of events, where all stations' floods bunch alike.
 *
 * <p>Without clustering, a year takes the count of a complete observed one. With it, a year has a wetness W, gamma with
 * mean 1 and variance φ, which multiplies its Poisson rate of floods and leaves that of ordinary events alone. That is
 * the law behind {@link Events#annual}.
 */
final class WetYears implements Years {
    /** An event is a flood if some station is above the level that it passes so often in a year. */
    private static final double FLOODS_A_YEAR = 5;

    private final Events record;
    private final Sampler sampler;
    private final YearlyCounts counts;

    WetYears(Events record, Sampler sampler) {
        this.record = record;
        this.sampler = sampler;
        this.counts = new YearlyCounts(record);
    }

    @Override
    public Supplier<double[]> events(RandomGenerator random) {
        return sampler.events(random)::next;
    }

    @Override
    public double due(int station, double x) {
        return record.eventsPerYear() * Math.exp(-x);
    }

    @Override
    public double perEvent(Region region, double share) {
        return share;
    }

    /** Draws events at the higher of the two rates, and thins the other kind. */
    @Override
    public long draw(Span span, RandomGenerator random, Placing placing, Consumer<Occurrence> placed) {
        double variance = record.clustering();
        double floodLevel = Math.log(record.eventsPerYear() / FLOODS_A_YEAR);
        EventSource source = sampler.events(random);
        RandomDataGenerator laws = new RandomDataGenerator(new Well512a(variance > 0 ? random.nextLong() : 0));
        long total = 0;
        for (long year = span.first(); year <= span.last(); year++) {
            double wetness = variance > 0 ? laws.nextGamma(1 / variance, variance) : 1;
            double drawn = Math.max(1, wetness);
            long count = variance > 0 ? laws.nextPoisson(drawn * record.eventsPerYear()) : counts.draw(random);
            List<Event> events = new ArrayList<>();
            for (long i = 0; i < count; i++) {
                double[] x = source.next();
                double largest = Years.largest(x);
                if (variance == 0 || drawn * random.nextDouble() < (largest > floodLevel ? wetness : 1)) {
                    double[] own = x.clone();
                    events.add(new Event(own, largest, source.later(own)));
                }
            }
            placing.place(year, events.size(), events, placed);
            total += events.size();
        }
        return total;
    }
}
