package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.FlowTotal;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.flows.CommonUnit;
import org.limitset.engine.internal.model.AnnualChances;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;

/**
 * A query on one model's exponential scale.
 *
 * @param region where all of the query holds, its condition included
 * @param condition where its condition holds, if it has one
 * @param ruledOut a line for each level that the model's margins rule out
 * @param notes what else the user should know of how it was read
 * @param slower the joint floods of its slower rivers alone, which bound its annual chance
 */
public record Question(
        Region region, Optional<Region> condition, List<String> ruledOut, List<String> notes, List<Region> slower) {

    /** Checks a query against the stations and the yearly rate, and puts its levels on the exponential scale. */
    public static Question of(Query query, FittedModel model) {
        String key = key(query);
        if (query.exceed().isEmpty() && query.below().isEmpty() && query.total().isEmpty()) {
            throw new InputException(key + " asks nothing; give it levels to exceed, or a total");
        }
        model.requireJoint(key, query.stations().size());
        List<String> ruledOut = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Optional<Clause> exceed = clause(key, query.exceed(), query.atLeast(), model, ruledOut::add);
        Optional<Clause> given = clause(key, query.given(), query.given().size(), model, ruledOut::add);
        Optional<Clause> ceiling = clause(key, query.below(), 1, model, harmless -> {});
        Optional<FlowTotal> total = query.total().map(sum -> {
            int[] stations = model.stations().positions(key, sum.stations());
            CommonUnit unit = CommonUnit.of(key, model.stations().columns(stations), notes::add);
            model.margins().mixture(key, stations).ifPresent(notes::add);
            return new FlowTotal(stations, unit.factors(), model.margins(), sum.above());
        });
        total.filter(sum -> !sum.isPossible())
                .ifPresent(sum -> ruledOut.add(key + ": the total " + sum.above()
                        + " is beyond the sum of the upper end points fitted at "
                        + Stations.listed(model.stations().names(sum.stations())) + ", so it has probability 0"));
        Region region =
                new Region(Stream.concat(exceed.stream(), given.stream()).toList(), ceiling, total);
        return new Question(
                region,
                given.map(Region::of),
                List.copyOf(ruledOut),
                List.copyOf(notes),
                new AnnualChances(model.margins())
                        .slower(region).stream()
                                .map(stations -> about(region, stations))
                                .toList());
    }

    /** Returns the region in which some of the stations are all above their levels. */
    Region about(int[] stations) {
        return about(region, stations);
    }

    private static Region about(Region region, int[] stations) {
        Map<Integer, Double> levels = region.levels();
        return Region.of(Clause.all(stations, 0).withLevels((station, none) -> levels.getOrDefault(station, none)));
    }

    /** Returns the region of a scenario's condition, which must be possible. */
    public static Region of(Scenario scenario, FittedModel model) {
        String key = "scenario '" + scenario.name() + "'";
        model.requireJoint(key, model.stations().size());
        Consumer<String> refuse = ruledOut -> {
            throw new InputException(ruledOut);
        };
        return Region.of(clause(key, scenario.given(), scenario.given().size(), model, refuse)
                .orElseThrow());
    }

    /** Returns the clause that some station of the network is above its own version of a level. */
    public static Clause anywhere(String key, Level level, FittedModel model) {
        int[] all = IntStream.range(0, model.stations().size()).toArray();
        return new Clause(
                all,
                Arrays.stream(all)
                        .mapToDouble(j -> model.exponential(key, j, level))
                        .toArray(),
                1);
    }

    static String key(Query query) {
        return "query '" + query.name() + "'";
    }

    private static Optional<Clause> clause(
            String key, Map<String, Level> levels, int count, FittedModel model, Consumer<String> ruledOut) {
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        int[] stations = model.stations().positions(key, levels.keySet());
        List<Level> stated = List.copyOf(levels.values());
        double[] x = new double[stations.length];
        for (int k = 0; k < x.length; k++) {
            x[k] = model.exponential(key, stations[k], stated.get(k));
            if (x[k] == Double.POSITIVE_INFINITY) {
                ruledOut.accept(String.format(
                        Locale.ROOT,
                        "%s: the level %s at station '%s' is beyond the upper end point of its fitted tail, %.6g, so it "
                                + "has probability 0; the end point is itself uncertain",
                        key,
                        stated.get(k).value(),
                        model.stations().name(stations[k]),
                        model.margins().of(stations[k]).toFlow(Double.POSITIVE_INFINITY)));
            }
        }
        return Optional.of(new Clause(stations, x, count));
    }
}
