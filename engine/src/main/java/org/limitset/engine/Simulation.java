package org.limitset.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.simulation.EventSetSimulator;
import org.limitset.engine.internal.simulation.TailSampler;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Simulates events from a model's gauge over all its stations. Events are streamed, so any number fits in memory. */
public final class Simulation {
    private final FittedModel model;
    private final long seed;

    /** Takes the events of simulated years. */
    @FunctionalInterface
    public interface EventSink {

        /** Takes one event's flows, with its year and its place in that year, both counted from 1. */
        void accept(long year, int event, double[] flows);
    }

    Simulation(FittedModel model, long seed) {
        this.model = model;
        this.seed = seed;
    }

    /** Returns the largest k of 1, 1.1, …, 4 for which the region beyond k·r₀ still holds all of a query's events. */
    public double automaticK(Query query) {
        return TailSampler.automaticK(model, query);
    }

    /**
     * Simulates events beyond k times the threshold.
     *
     * @return the probability that an event lies there, which turns a share of the points into a probability
     */
    public double points(long count, double k, Study.Scale scale, Consumer<double[]> sink) {
        if (count < 1) {
            throw new InputException("the number of points must be 1 or more, not " + count);
        }
        TailSampler sampler = new TailSampler(model, k);
        RandomGenerator random = Randomness.SIMULATION.stream(seed, 0);
        for (long i = 0; i < count; i++) {
            double[] point = sampler.point(random);
            sink.accept(
                    scale == Study.Scale.EXPONENTIAL ? point : model.margins().toFlows(point));
        }
        return sampler.mass();
    }

    /** Simulates years, and counts the events of each query. */
    public EventSet years(long years, List<Query> queries) {
        return years(years, queries, Optional.empty());
    }

    /** Simulates the same years as {@link #years(long, List)}, and also hands over every event. */
    public EventSet years(long years, List<Query> queries, EventSink sink) {
        return years(years, queries, Optional.of(sink::accept));
    }

    private EventSet years(long years, List<Query> queries, Optional<EventSetSimulator.Sink> sink) {
        return EventSetSimulator.run(model, years, queries, Randomness.SIMULATION.stream(seed, 1), sink);
    }
}
