package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.risk.Region;
import org.limitset.engine.internal.risk.TrueMargins;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Query;

/**
 * Simulates years of events. A year takes the count of a complete observed year. Each of its events is an observed one,
 * kept if it lies below the threshold and otherwise replaced by a simulated exceedance.
 */
public final class EventSetSimulator {
    private final FittedModel model;
    private final Points events;
    private final long[] kept;
    private final List<RegionCounter> counters = new ArrayList<>();

    /** Takes each simulated event. */
    @FunctionalInterface
    public interface Sink {
        void accept(long year, int event, double[] flows);
    }

    private EventSetSimulator(FittedModel model) {
        this.model = model;
        this.events = model.margins().exponential();
        this.kept = new long[events.size()];
    }

    /** Simulates, counting each query's events and passing every event to the sink if there is one. */
    public static EventSet run(
            FittedModel model, long years, List<Query> queries, RandomGenerator random, Optional<Sink> sink) {
        if (years < 1) {
            throw new InputException("the number of years must be 1 or more, not " + years);
        }
        if (Double.isNaN(model.events().eventsPerYear())) {
            throw new InputException(
                    "simulating years needs a yearly rate of events, and the rows had no dates; set data.events-per-year and fit again");
        }
        EventSetSimulator simulator = new EventSetSimulator(model);
        List<Supplier<EventSet.Count>> counts =
                queries.stream().map(query -> simulator.watch(query, years)).toList();
        long total = simulator.simulate(years, random, sink);
        return new EventSet(years, total, counts.stream().map(Supplier::get).toList());
    }

    private long simulate(long years, RandomGenerator random, Optional<Sink> sink) {
        TailSampler tail = new TailSampler(model, 1);
        boolean[] exceeds = new boolean[events.size()];
        Arrays.stream(model.dependence().exceedances().rows()).forEach(row -> exceeds[row] = true);
        RegionCounter[] watching = counters.toArray(RegionCounter[]::new);
        long total = 0;
        for (long year = 1; year <= years; year++) {
            int count = eventsInYear(random);
            total += count;
            for (int event = 1; event <= count; event++) {
                int row = random.nextInt(exceeds.length);
                if (exceeds[row]) {
                    int ray = tail.ray(random);
                    double radius = tail.radius(ray, random);
                    for (RegionCounter counter : watching) {
                        counter.add(ray, radius);
                    }
                    if (sink.isPresent()) {
                        sink.get().accept(year, event, model.margins().toFlows(tail.point(ray, radius)));
                    }
                } else {
                    kept[row]++;
                    if (sink.isPresent()) {
                        sink.get().accept(year, event, observed(row));
                    }
                }
            }
        }
        return total;
    }

    /** Without complete years, the rate is rounded up or down at random. */
    private int eventsInYear(RandomGenerator random) {
        List<Integer> counts = model.events().yearlyCounts();
        return counts.isEmpty()
                ? (int) (model.events().eventsPerYear() + random.nextDouble())
                : counts.get(random.nextInt(counts.size()));
    }

    private double[] observed(int row) {
        double[] flows = new double[events.dimension()];
        Arrays.setAll(flows, j -> model.events().flows().value(row, j));
        return flows;
    }

    /** Starts counting a query's events, and returns what reads the result afterwards. */
    private Supplier<EventSet.Count> watch(Query query, long years) {
        Question question = Question.of(query, model);
        double rate = model.events().eventsPerYear();
        RegionCounter both = watch(question.region());
        DoubleSupplier probability = corrected(question.region(), both, rate * years);
        Optional<DoubleSupplier> condition =
                question.condition().map(region -> corrected(region, watch(region), rate * years));
        return () -> new EventSet.Count(
                query.name(),
                both.count(events, kept),
                Math.min(
                        1,
                        probability.getAsDouble()
                                / condition.map(DoubleSupplier::getAsDouble).orElse(1.0)),
                condition.isPresent() ? Double.NaN : rate * probability.getAsDouble());
    }

    private DoubleSupplier corrected(Region region, RegionCounter counter, double expectedEvents) {
        Map<Integer, RegionCounter> marginals = new HashMap<>();
        region.levels().forEach((station, level) -> marginals.put(station, watch(Region.above(station, level))));
        return () -> TrueMargins.STANDARD
                .correct(
                        region,
                        counter.count(events, kept) / expectedEvents,
                        (station, level) ->
                                Objects.requireNonNull(marginals.get(station)).count(events, kept) / expectedEvents,
                        Double.NaN)
                .probability();
    }

    private RegionCounter watch(Region region) {
        RegionCounter counter = new RegionCounter(region, model.rays());
        counters.add(counter);
        return counter;
    }
}
