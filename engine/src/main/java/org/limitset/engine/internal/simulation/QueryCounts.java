package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Query;

/** The regions that must be counted for some queries, and what their counts then say. */
final class QueryCounts {
    private final FittedModel model;
    private final double expected;
    private final List<Region> regions = new ArrayList<>();
    private final List<BiFunction<Tally, Years, EventSet.Count>> counts;

    QueryCounts(FittedModel model, List<Query> queries, long years) {
        this.model = model;
        this.expected = model.events().eventsPerYear() * years;
        this.counts = queries.stream().map(this::watch).toList();
    }

    List<Region> regions() {
        return List.copyOf(regions);
    }

    /** Reads a tally of the regions. */
    List<EventSet.Count> of(Tally tally, Years years) {
        return counts.stream().map(count -> count.apply(tally, years)).toList();
    }

    private BiFunction<Tally, Years, EventSet.Count> watch(Query query) {
        Question question = Question.of(query, model);
        int both = watch(question.region());
        ToDoubleBiFunction<Tally, Years> probability = probability(both);
        Optional<ToDoubleBiFunction<Tally, Years>> condition =
                question.condition().map(region -> probability(watch(region)));
        return (tally, years) -> {
            double perEvent = probability.applyAsDouble(tally, years);
            double given = condition.map(of -> of.applyAsDouble(tally, years)).orElse(1.0);
            double share = tally.inRegion(both) / expected;
            double floods = share == 0 ? 0 : perEvent * (share / uncorrected(both, tally, years));
            return new EventSet.Count(
                    query.name(),
                    tally.inRegion(both),
                    Math.min(1, perEvent / given),
                    condition.isPresent() ? Double.NaN : model.events().eventsPerYear() * floods,
                    tally.yearsWith(both));
        };
    }

    private ToDoubleBiFunction<Tally, Years> probability(int watched) {
        Region region = regions.get(watched);
        TrueMargins truth = model.sampler().countCorrection();
        Map<Integer, Integer> marginals = new HashMap<>();
        if (truth.corrects()) {
            region.levels().forEach((station, level) -> marginals.put(station, watch(Region.above(station, level))));
        }
        return (tally, years) -> truth.correct(
                        region,
                        uncorrected(watched, tally, years),
                        (station, level) -> uncorrected(Objects.requireNonNull(marginals.get(station)), tally, years),
                        Double.NaN)
                .probability();
    }

    private double uncorrected(int watched, Tally tally, Years years) {
        return years.perEvent(regions.get(watched), tally.inRegion(watched) / expected);
    }

    private int watch(Region region) {
        regions.add(region);
        return regions.size() - 1;
    }
}
