package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
    private final TrueMargins truth;
    private final List<Query> queries;
    private final List<Question> questions;
    private final List<Region> regions;

    QueryCounts(FittedModel model, List<Query> queries, long years) {
        this.model = model;
        this.expected = model.events().eventsPerYear() * years;
        this.truth = model.sampler().countCorrection();
        this.queries = queries;
        this.questions =
                queries.stream().map(query -> Question.of(query, model)).toList();
        Set<Region> needed = new LinkedHashSet<>();
        for (Question question : questions) {
            for (Region region : Stream.concat(Stream.of(question.region()), question.condition().stream())
                    .toList()) {
                needed.add(region);
                if (truth.corrects()) {
                    region.levels().forEach((station, level) -> needed.add(Region.above(station, level)));
                }
            }
        }
        this.regions = List.copyOf(needed);
    }

    List<Region> regions() {
        return regions;
    }

    /** Reads a tally of the regions. */
    List<EventSet.Count> of(Tally tally, Years years) {
        ToDoubleFunction<Region> counted =
                region -> years.perEvent(region, tally.inRegion(regions.indexOf(region)) / expected);
        Function<Region, Double> corrected = region -> truth.correct(
                        region,
                        counted.applyAsDouble(region),
                        (station, level) -> counted.applyAsDouble(Region.above(station, level)),
                        Double.NaN)
                .probability();
        List<EventSet.Count> counts = new ArrayList<>();
        for (int q = 0; q < queries.size(); q++) {
            Region both = questions.get(q).region();
            Optional<Double> given = questions.get(q).condition().map(corrected);
            long count = tally.inRegion(regions.indexOf(both));
            double perEvent = corrected.apply(both);
            double floods = count == 0 ? 0 : perEvent * (count / expected / counted.applyAsDouble(both));
            counts.add(new EventSet.Count(
                    queries.get(q).name(),
                    count,
                    Math.min(1, perEvent / given.orElse(1.0)),
                    given.isPresent() ? Double.NaN : model.events().eventsPerYear() * floods,
                    tally.yearsWith(regions.indexOf(both))));
        }
        return List.copyOf(counts);
    }
}
