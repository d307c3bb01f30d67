package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
    private final List<Function<Tally, EventSet.Count>> counts;

    QueryCounts(FittedModel model, List<Query> queries, long years) {
        this.model = model;
        this.expected = model.events().eventsPerYear() * years;
        this.counts = queries.stream().map(this::watch).toList();
    }

    List<Region> regions() {
        return List.copyOf(regions);
    }

    /** Reads a tally of the regions. */
    List<EventSet.Count> of(Tally tally) {
        return counts.stream().map(count -> count.apply(tally)).toList();
    }

    private Function<Tally, EventSet.Count> watch(Query query) {
        Question question = Question.of(query, model);
        int both = watch(question.region());
        ToDoubleFunction<Tally> share = share(both);
        Optional<ToDoubleFunction<Tally>> condition = question.condition().map(region -> share(watch(region)));
        return tally -> new EventSet.Count(
                query.name(),
                tally.inRegion(both),
                Math.min(
                        1,
                        share.applyAsDouble(tally)
                                / condition
                                        .map(given -> given.applyAsDouble(tally))
                                        .orElse(1.0)),
                condition.isPresent() ? Double.NaN : model.events().eventsPerYear() * share.applyAsDouble(tally),
                tally.yearsWith(both));
    }

    private ToDoubleFunction<Tally> share(int watched) {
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
