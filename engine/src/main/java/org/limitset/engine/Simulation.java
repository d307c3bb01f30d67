package org.limitset.engine;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.design.Scenarios;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.simulation.EventSetSimulator;
import org.limitset.engine.internal.simulation.EventSetSimulator.Output;
import org.limitset.engine.internal.simulation.Periods;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;

/** Simulates events at all of a model's stations. Events are streamed, so any number fits in memory. */
public final class Simulation {
    private static final int COMMON_YEAR = 2001;

    private final FittedModel model;
    private final long seed;
    private final Optional<Level> above;
    private final Workers workers;
    private final Optional<Periods> periods;
    private final LongConsumer progress;

    /** Takes the events of simulated years. */
    @FunctionalInterface
    public interface EventSink {

        /** Takes one event's flows, with its year and its place in that year, both counted from 1. */
        void accept(long year, int event, double[] flows);
    }

    /** Takes the events of simulated years, with their dates. */
    @FunctionalInterface
    public interface DatedSink {

        /** Takes one event as {@link EventSink} does, with its date in a year of 365 days. */
        void accept(long year, int event, MonthDay date, double[] flows);
    }

    Simulation(FittedModel model, long seed, Workers workers) {
        this(model, seed, Optional.empty(), workers, Optional.empty(), done -> {});
    }

    private Simulation(
            FittedModel model,
            long seed,
            Optional<Level> above,
            Workers workers,
            Optional<Periods> periods,
            LongConsumer progress) {
        this.model = model;
        this.seed = seed;
        this.above = above;
        this.workers = workers;
        this.periods = periods;
        this.progress = progress;
    }

    /** Returns the same simulation, whose years hand over only the events with some station above a level. */
    public Simulation above(Level level) {
        return new Simulation(model, seed, Optional.of(level), workers, periods, progress);
    }

    /** Returns the same simulation, which hands over each flow as its station's return period, in years. */
    public Simulation asReturnPeriods() {
        return new Simulation(model, seed, above, workers, Optional.of(new Periods(model)), progress);
    }

    /** Returns the same simulation, which tells the calling thread how many years or points are done so far. */
    public Simulation reporting(LongConsumer done) {
        return new Simulation(model, seed, above, workers, periods, done);
    }

    /** Returns the stations, in the order of an event's values. */
    public List<String> stations() {
        return model.events().stations();
    }

    /** Returns whether its values are good to their last digit. Otherwise they are good to about six. */
    public boolean keepsEveryDigit() {
        return periods.isEmpty() && model.sampler().keepsEveryDigit();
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
        return years(years, queries, output(row -> sink.accept(row.year(), row.event(), row.values()), false));
    }

    /**
     * Simulates the same years again, and dates each event in the season in which floods like it come. Dates change no
     * flow and no count. A year's events come in date order.
     */
    public EventSet datedYears(long years, List<Query> queries, DatedSink sink) {
        List<MonthDay> days = LocalDate.of(COMMON_YEAR, 1, 1)
                .datesUntil(LocalDate.of(COMMON_YEAR + 1, 1, 1))
                .map(MonthDay::from)
                .toList();
        return years(
                years,
                queries,
                output(row -> sink.accept(row.year(), row.event(), days.get(row.day() - 1), row.values()), true));
    }

    private EventSet years(long years, List<Query> queries, Optional<Output> output) {
        return new EventSetSimulator(model, seed, years, queries, above, output, workers).run(progress);
    }

    private Optional<Output> output(Consumer<EventSetSimulator.Row> sink, boolean dated) {
        return Optional.of(new Output(sink, dated, periods));
    }

    private double stream(Sampler.Tail tail, long count, Study.Scale scale, Consumer<double[]> sink) {
        if (count < 1) {
            throw new InputException("the number of points must be 1 or more, not " + count);
        }
        model.requireJoint("a simulation", model.stations().size());
        if (periods.isPresent() && scale == Study.Scale.EXPONENTIAL) {
            throw new InputException("events can be given as return periods or on the exponential scale, not both");
        }
        EventSource events = tail.events();
        for (long done = 1; done <= count; done++) {
            sink.accept(
                    periods.isPresent()
                            ? periods.get().of(events.next())
                            : scale == Study.Scale.EXPONENTIAL ? events.next().clone() : events.nextFlows());
            progress.accept(done);
        }
        return tail.probability().getAsDouble();
    }
}
