package org.limitset.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.design.Scenarios;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.simulation.EventSetSimulator;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;

/** Simulates events at all of a model's stations. Events are streamed, so any number fits in memory. */
public final class Simulation {
    private final FittedModel model;
    private final long seed;
    private final Optional<Level> above;
    private final Workers workers;

    /** Takes the events of simulated years. */
    @FunctionalInterface
    public interface EventSink {

        /** Takes one event's flows, with its year and its place in that year, both counted from 1. */
        void accept(long year, int event, double[] flows);
    }

    Simulation(FittedModel model, long seed, Optional<Level> above, Workers workers) {
        this.model = model;
        this.seed = seed;
        this.above = above;
        this.workers = workers;
    }

    /** Returns the same simulation, whose years hand over only the events with some station above a level. */
    public Simulation above(Level level) {
        return new Simulation(model, seed, Optional.of(level), workers);
    }

    /** Returns the largest k of 1, 1.1, …, 4 for which the region beyond k·r₀ still holds all of a query's events. */
    public double automaticK(Query query) {
        double reach = model.sampler().reach(Question.of(query, model).region());
        return reach >= 1 ? Math.min(40, Math.floor(10 * reach)) / 10 : 1;
    }

    /**
     * Simulates events beyond k times the threshold.
     *
     * @return the probability that an event lies there, which turns a share of the points into a probability
     */
    public double points(long count, double k, Study.Scale scale, Consumer<double[]> sink) {
        if (!(k >= 1 && k <= 1000)) {
            throw new InputException("k must be from 1 to 1000, not " + k);
        }
        return stream(model.sampler().beyond(k, Randomness.SIMULATION.stream(seed, 0)), count, scale, sink);
    }

    /**
     * Simulates equally likely events of the whole network in which a scenario's levels are exceeded.
     *
     * @return the probability of that in one event
     */
    public double given(Scenario scenario, long count, Study.Scale scale, Consumer<double[]> sink) {
        return stream(Scenarios.events(model, scenario, seed), count, scale, sink);
    }

    /** Simulates years, and counts the events of each query. */
    public EventSet years(long years, List<Query> queries) {
        return years(years, queries, Optional.empty());
    }

    /** Simulates the same years as {@link #years(long, List)}, and also hands over the events, in order. */
    public EventSet years(long years, List<Query> queries, EventSink sink) {
        return years(years, queries, Optional.of(sink::accept));
    }

    private EventSet years(long years, List<Query> queries, Optional<EventSetSimulator.Sink> sink) {
        return new EventSetSimulator(model, seed, above).run(years, queries, sink, workers);
    }

    private static double stream(Sampler.Tail tail, long count, Study.Scale scale, Consumer<double[]> sink) {
        if (count < 1) {
            throw new InputException("the number of points must be 1 or more, not " + count);
        }
        EventSource events = tail.events();
        for (long i = 0; i < count; i++) {
            sink.accept(scale == Study.Scale.EXPONENTIAL ? events.next().clone() : events.nextFlows());
        }
        return tail.probability().getAsDouble();
    }
}
