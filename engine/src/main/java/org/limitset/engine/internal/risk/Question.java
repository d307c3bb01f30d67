package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.margins.Margin;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/**
 * A query on one model's exponential scale.
 *
 * @param region where all of the query holds, its condition included
 * @param condition where its condition holds, if it has one
 * @param warnings a line for each level that the model's margins rule out
 */
public record Question(Region region, Optional<Region> condition, List<String> warnings) {

    /** Checks a query against the stations and the yearly rate, and puts its levels on the exponential scale. */
    public static Question of(Query query, FittedModel model) {
        String key = "query '" + query.name() + "'";
        if (query.exceed().isEmpty() && query.below().isEmpty() && query.total().isEmpty()) {
            throw new InputException(key + " asks nothing; give it levels to exceed, or a total");
        }
        List<String> warnings = new ArrayList<>();
        Optional<Clause> exceed = clause(key, query.exceed(), query.atLeast(), model, warnings::add);
        Optional<Clause> given = clause(key, query.given(), query.given().size(), model, warnings::add);
        Optional<Clause> ceiling = clause(key, query.below(), 1, model, harmless -> {});
        Optional<FlowTotal> total = query.total().map(sum -> {
            int[] stations = model.stations().positions(key, sum.stations());
            model.stations().requireOneUnit(key, stations);
            return new FlowTotal(stations, model.margins(), sum.above());
        });
        total.filter(sum -> !sum.isPossible())
                .ifPresent(sum -> warnings.add(key + ": the total " + sum.above()
                        + " is beyond the sum of the upper end points fitted at "
                        + Stations.listed(model.stations().names(sum.stations()))
                        + ", so it has probability 0"));
        Region region =
                new Region(Stream.concat(exceed.stream(), given.stream()).toList(), ceiling, total);
        return new Question(region, given.map(Region::of), List.copyOf(warnings));
    }

    private static Optional<Clause> clause(
            String key, Map<String, Level> levels, int count, FittedModel model, Consumer<String> warnings) {
        if (levels.isEmpty()) {
            return Optional.empty();
        }
        int[] stations = model.stations().positions(key, levels.keySet());
        List<Level> stated = List.copyOf(levels.values());
        double[] x = new double[stations.length];
        for (int k = 0; k < x.length; k++) {
            Margin margin = model.margins().of(stations[k]);
            double value = stated.get(k).value();
            x[k] = switch (stated.get(k).kind()) {
                case FLOW -> margin.toExponential(value);
                case EXPONENTIAL -> value;
                case RETURN_PERIOD -> -Math.log(-Math.expm1(Math.log1p(-1 / value) / yearlyRate(key, model)));
            };
            if (x[k] == Double.POSITIVE_INFINITY) {
                warnings.accept(String.format(
                        Locale.ROOT,
                        "%s: the level %s at station '%s' is beyond the upper end point of its fitted tail, %.6g, so it has probability 0; the end point is itself uncertain",
                        key,
                        value,
                        model.stations().name(stations[k]),
                        margin.toFlow(Double.POSITIVE_INFINITY)));
            }
        }
        return Optional.of(new Clause(stations, x, count));
    }

    private static double yearlyRate(String key, FittedModel model) {
        double rate = model.events().eventsPerYear();
        if (Double.isNaN(rate)) {
            throw new InputException(
                    key
                            + ": a return period needs a yearly rate of events, and the rows have no dates; set data.events-per-year");
        }
        return rate;
    }
}
