package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** Simulates years of events, in spans that each have a random stream of their own, and counts what they hold. */
public final class EventSetSimulator {
    /** About so many values make a span, which is the most that a thread holds in memory. */
    private static final double SPAN = 1e6;

    private static final double COUNTED_YEARS = 100;

    private final FittedModel model;
    private final long seed;
    private final Optional<Level> above;
    private final List<Region> regions = new ArrayList<>();
    private long kept;

    /** Takes each simulated event. */
    @FunctionalInterface
    public interface Sink {
        void accept(long year, int event, double[] flows);
    }

    /** One span's counts, and what hands its events over. */
    private record Span(Tally tally, long kept, List<Consumer<Sink>> events) {}

    /** Takes the level, if any, above which some station must be for an event to be handed over. */
    public EventSetSimulator(FittedModel model, long seed, Optional<Level> above) {
        if (Double.isNaN(model.events().eventsPerYear())) {
            throw new InputException("simulating years needs a yearly rate of events, and the rows had no dates; set "
                    + "data.events-per-year and fit again");
        }
        this.model = model;
        this.seed = seed;
        this.above = above;
    }

    /** Simulates once, counting each query's events and passing events to the sink, in order, if there is one. */
    public EventSet run(long years, List<Query> queries, Optional<Sink> sink, Workers workers) {
        if (years < 1) {
            throw new InputException("the number of years must be 1 or more, not " + years);
        }
        double expected = model.events().eventsPerYear() * years;
        List<Function<Tally, EventSet.Count>> counts =
                queries.stream().map(query -> watch(query, expected)).toList();
        Tally total = simulate(years, sink, workers);
        double due = expected * model.events().perEvent(1 / COUNTED_YEARS);
        return new EventSet(
                years,
                total.events(),
                counts.stream().map(count -> count.apply(total)).toList(),
                kept,
                IntStream.range(0, model.stations().size())
                        .mapToObj(
                                j -> new EventSet.StationCount(model.stations().name(j), total.atStation(j), due))
                        .toList());
    }

    private Tally simulate(long years, Optional<Sink> sink, Workers workers) {
        if (model.sampler().needsOneStream()) {
            Span all = span(0, years, years, sink);
            kept = all.kept();
            return all.tally();
        }
        long length = (long) Math.ceil(
                SPAN / model.events().eventsPerYear() / model.stations().size());
        Tally total = tally();
        workers.inOrder(
                (years + length - 1) / length,
                index -> {
                    List<Consumer<Sink>> held = new ArrayList<>();
                    Span span = span(
                            index,
                            length,
                            years,
                            sink.map(
                                    unused -> (year, event, flows) -> held.add(out -> out.accept(year, event, flows))));
                    return new Span(span.tally(), span.kept(), held);
                },
                span -> {
                    total.add(span.tally());
                    kept += span.kept();
                    span.events().forEach(event -> event.accept(sink.orElseThrow()));
                });
        return total;
    }

    private Span span(long index, long length, long years, Optional<Sink> sink) {
        RandomGenerator random = Randomness.SIMULATION.stream(seed, 1 + index);
        EventSource source = model.sampler().events(random);
        Years drawn = new Years(model.events(), source, random);
        Optional<Clause> matters = above.map(this::anyAbove);
        var visitor = new Years.Visitor() {
            final Tally tally = tally();
            long year;
            int event;
            long passed;

            @Override
            public void visit(double[] x, double largest) {
                tally.add(x, largest);
                event++;
                if (matters.isEmpty() || matters.get().holds(x)) {
                    passed++;
                    if (sink.isPresent()) {
                        sink.get().accept(year, event, source.flows());
                    }
                }
            }
        };
        for (long year = index * length + 1; year <= Math.min(years, (index + 1) * length); year++) {
            visitor.year = year;
            visitor.event = 0;
            drawn.next(visitor);
        }
        return new Span(visitor.tally, visitor.passed, List.of());
    }

    private Clause anyAbove(Level level) {
        int[] all = IntStream.range(0, model.stations().size()).toArray();
        return new Clause(
                all,
                Arrays.stream(all)
                        .mapToDouble(j -> model.exponential("above", j, level))
                        .toArray(),
                1);
    }

    private Tally tally() {
        return new Tally(regions, model.stations().size(), -Math.log(model.perEvent("years", COUNTED_YEARS)));
    }

    /** Starts counting a query's events, and returns what reads the result afterwards. */
    private Function<Tally, EventSet.Count> watch(Query query, double expected) {
        Question question = Question.of(query, model);
        int both = watch(question.region());
        ToDoubleFunction<Tally> probability = share(both, expected);
        Optional<ToDoubleFunction<Tally>> condition =
                question.condition().map(region -> share(watch(region), expected));
        return tally -> new EventSet.Count(
                query.name(),
                tally.inRegion(both),
                Math.min(
                        1,
                        probability.applyAsDouble(tally)
                                / condition
                                        .map(given -> given.applyAsDouble(tally))
                                        .orElse(1.0)),
                condition.isPresent() ? Double.NaN : model.events().eventsPerYear() * probability.applyAsDouble(tally));
    }

    private ToDoubleFunction<Tally> share(int watched, double expected) {
        Region region = regions.get(watched);
        TrueMargins truth = model.sampler().countCorrection();
        Map<Integer, Integer> marginals = new HashMap<>();
        if (truth.corrects()) {
            region.levels().forEach((station, level) -> marginals.put(station, watch(Region.above(station, level))));
        }
        return tally -> truth.correct(
                        region,
                        tally.inRegion(watched) / expected,
                        (station, level) -> tally.inRegion(Objects.requireNonNull(marginals.get(station))) / expected,
                        Double.NaN)
                .probability();
    }

    private int watch(Region region) {
        regions.add(region);
        return regions.size() - 1;
    }
}
