package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** Simulates years of events, in spans that each have a random stream of their own, and counts what they hold. */
public final class EventSetSimulator {
    /** About so many values make a span, which is the most that a thread holds in memory. */
    private static final double SPAN = 1e6;

    /** A large network's spans hold up to so many times more, since events are cheapest in long batches. */
    private static final double LONGER = 4;

    /** Where few events are drawn, spans grow to keep the batches long, but not until threads go idle. */
    private static final double FEWEST_DRAWN = 0.05;

    private static final Level COUNTED = Level.returnPeriod(100);

    private final FittedModel model;
    private final long seed;
    private final long length;
    private final QueryCounts queries;
    private final Clause counted;
    private final Optional<Clause> matters;
    private final Optional<Output> output;
    private final Workers workers;
    private final Years years;
    private final Placing placing;
    private final Part total;

    /**
     * An event that is handed over.
     *
     * @param year counted from 1
     * @param event its place in the year, from 1
     * @param day its day of a year of 365, if dates were asked for
     * @param values one per station
     */
    @SuppressWarnings("ArrayRecordComponent") // internal, and never compared
    public record Row(long year, int event, int day, double[] values) {}

    /**
     * Where events go, and in what form.
     *
     * @param sink takes them in order
     * @param dated whether they need dates
     * @param periods what gives their return periods, unless flows are wanted
     */
    public record Output(Consumer<Row> sink, boolean dated, Optional<Periods> periods) {}

    /**
     * Prepares one simulation.
     *
     * @param length how many years
     * @param above the level, if any, that some station must pass for an event to be kept
     */
    public EventSetSimulator(
            FittedModel model,
            long seed,
            long length,
            List<Query> queries,
            Optional<Level> above,
            Optional<Output> output,
            Workers workers) {
        check(model, length, output);
        this.model = model;
        this.seed = seed;
        this.length = length;
        this.output = output;
        this.workers = workers;
        this.queries = new QueryCounts(model, queries, length);
        this.counted = Question.anywhere("years", COUNTED, model);
        this.matters = above.map(level -> Question.anywhere("above", level, model));
        boolean tails = model.margins().sharesOneLaw();
        this.years =
                tails ? new WetYears(model.events(), model.sampler()) : new CrestYears(model, seed, wanted(), workers);
        // Crests are always put in date order, so that asking for their dates changes no row.
        this.placing = output.filter(out -> out.dated() || !tails).isPresent() ? calendar() : Placing.AS_DRAWN;
        this.total = new Part();
    }

    /** Runs it, telling the calling thread now and then how many years are done. */
    public EventSet run(LongConsumer progress) {
        if (model.sampler().needsOneStream() && model.margins().sharesOneLaw()) {
            total.draw(0, length, row -> output.orElseThrow().sink().accept(row), progress);
        } else {
            inSpans(progress);
        }
        return new EventSet(
                length,
                total.events,
                queries.of(total.tally, years),
                matters.isPresent() ? total.kept : total.events,
                IntStream.range(0, model.stations().size())
                        .mapToObj(j -> new EventSet.StationCount(
                                model.stations().name(j),
                                total.tally.atStation(j),
                                length * years.due(j, counted.levels()[j])))
                        .toList(),
                model.sampler().countCorrection().corrects());
    }

    private void inSpans(LongConsumer progress) {
        double values = SPAN
                * Math.max(1, Math.min(LONGER, model.stations().size() / 150.0))
                / Math.max(FEWEST_DRAWN, years.drawn());
        long each = (long) Math.ceil(
                values / model.events().eventsPerYear() / model.stations().size());
        workers.inOrder(
                (length + each - 1) / each,
                index -> {
                    Part part = new Part();
                    part.draw(index, each, part.held::add, done -> {});
                    return part;
                },
                part -> {
                    total.tally.add(part.tally);
                    total.events += part.events;
                    total.kept += part.kept;
                    output.ifPresent(out -> part.held.forEach(out.sink()));
                    progress.accept(part.done);
                });
    }

    /** Returns regions that hold every event that is counted or kept, unless all are handed over. */
    private Optional<List<Region>> wanted() {
        return output.isPresent() && matters.isEmpty()
                ? Optional.empty()
                : Optional.of(Stream.concat(
                                queries.regions().stream(),
                                Stream.concat(matters.stream(), Stream.of(counted))
                                        .map(Region::of))
                        .toList());
    }

    private Calendar calendar() {
        return new Calendar(
                model.events().flows().dates().isEmpty()
                        ? FloodSeasons.none()
                        : FloodSeasons.of(model, years.events(Randomness.DATES.stream(seed, 0))),
                seed);
    }

    private static void check(FittedModel model, long length, Optional<Output> output) {
        if (Double.isNaN(model.events().eventsPerYear())) {
            throw new InputException("simulating years needs a yearly rate of events, and the rows had no dates; set "
                    + "data.events-per-year and fit again");
        }
        model.requireJoint("an event set", model.stations().size());
        if (length < 1) {
            throw new InputException("the number of years must be 1 or more, not " + length);
        }
        if (output.filter(Output::dated).isPresent()
                && model.events().flows().dates().isEmpty()) {
            throw new InputException("simulated events take their dates from the seasons of the record, and its rows "
                    + "had no dates; fit again to dated flows");
        }
    }

    /** What some of the years held. */
    private final class Part {
        final Tally tally = new Tally(queries.regions(), counted.levels());
        final List<Row> held = new ArrayList<>();
        long events;
        long kept;
        long done;

        void draw(long index, long each, Consumer<Row> rows, LongConsumer progress) {
            Years.Span span = new Years.Span(index * each + 1, Math.min(length, (index + 1) * each));
            events = years.draw(span, Randomness.SIMULATION.stream(seed, 1 + index), placing, occurrence -> {
                if (occurrence.year() > done + 1) {
                    done = occurrence.year() - 1;
                    progress.accept(done);
                }
                take(occurrence, rows);
            });
            done = span.last();
            progress.accept(done);
        }

        private void take(Years.Occurrence occurrence, Consumer<Row> rows) {
            Years.Event event = occurrence.event();
            tally.add(occurrence.year(), event.x());
            if (matters.isEmpty() || matters.get().holds(event.x())) {
                kept++;
                if (output.isPresent()) {
                    Optional<Periods> periods = output.get().periods();
                    double[] values = periods.isPresent()
                            ? periods.get().of(event.x())
                            : event.flows().get();
                    rows.accept(new Row(occurrence.year(), occurrence.number(), occurrence.day(), values));
                }
            }
        }
    }
}
