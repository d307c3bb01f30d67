package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.Words;

/** Return levels, totals, design floods, scenarios and footprints in rounded figures, for the summary and the report. */
public final class FloodRows {

    /** Up to so many stations, a footprint has a row for each count. */
    private static final int EVERY_COUNT = 6;

    private FloodRows() {}

    /** Returns a row per station and a column per return period. On a large network, some stations come first. */
    public static TextTable levels(Floods floods, List<String> first) {
        List<String> headings = new ArrayList<>(List.of("Station", "Unit"));
        floods.levels().stream().map(ReturnLevel::years).distinct().forEach(years -> headings.add(years(years)));
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (int i = 0; i < floods.levels().size(); i++) {
            rows.computeIfAbsent(
                            floods.levels().get(i).station(),
                            station -> new ArrayList<>(List.of(station, floods.unit(station))))
                    .add(floods.level(i).text(Words::flow));
        }
        List<List<String>> ordered = new ArrayList<>(rows.values());
        String alignment = "ll" + "r".repeat(headings.size() - 2);
        if (new TextTable(headings, alignment, ordered).isLong()) {
            ordered.sort(Comparator.comparing(row -> !first.contains(row.get(0))));
        }
        return new TextTable(headings, alignment, ordered).trimmed();
    }

    public static TextTable totals(Floods floods) {
        return new TextTable(
                        List.of("Sum", "Once in", "Flow", "Unit", "Typical split (each station's return period)"),
                        "lrrll",
                        IntStream.range(0, floods.totals().size())
                                .mapToObj(i -> {
                                    TotalLevel total = floods.totals().get(i);
                                    return List.of(
                                            Words.some(Floods.stations(total), " + "),
                                            years(total.years()),
                                            floods.total(i).text(Words::flow),
                                            total.unit(),
                                            Words.some(
                                                    total.split().stream()
                                                            .map(part -> part.station() + " "
                                                                    + Words.level(
                                                                            part,
                                                                            floods.unit(part.station())
                                                                                            .equals(total.unit())
                                                                                    ? ""
                                                                                    : floods.unit(part.station())))
                                                            .toList(),
                                                    ", "));
                                })
                                .toList())
                .trimmed();
    }

    /** Returns what a design asks for. */
    public static String request(Design design) {
        String stations = String.join(", ", design.stations());
        return (design.either() ? "flows of which at least one is exceeded" : "flows that are exceeded together")
                + " once in " + years(design.years()) + ", at " + stations;
    }

    public static TextTable mostLikely(Floods floods, int design) {
        List<ReturnLevel> point = floods.designs().get(design).mostLikely();
        return new TextTable(
                        List.of("Station", "Most likely flow", "Unit", "Its own return period"),
                        "lrlr",
                        IntStream.range(0, point.size())
                                .mapToObj(j -> List.of(
                                        point.get(j).station(),
                                        floods.flow(design, 0, j).text(Words::flow),
                                        floods.unit(point.get(j).station()),
                                        Words.period(point.get(j).years())))
                                .toList())
                .trimmed();
    }

    /** Returns a pair's curve. */
    public static TextTable curve(Floods floods, int design) {
        DesignFlood flood = floods.designs().get(design);
        List<String> pair = flood.design().stations();
        return new TextTable(
                List.of(pair.get(0), "Its return period", pair.get(1), "Its return period"),
                "rrrr",
                IntStream.range(0, flood.curve().size())
                        .mapToObj(k -> Stream.of(0, 1)
                                .flatMap(j -> Stream.of(
                                        floods.flow(design, k + 1, j).text(Words::flow),
                                        Words.period(flood.curve().get(k).get(j).years())))
                                .toList())
                        .toList());
    }

    /** Returns a scenario's condition, and how rare that is. */
    public static String condition(ScenarioSummary summary, Events events) {
        double years = 1 / events.annual(summary.perEvent());
        return Words.condition(summary.scenario(), events.flows()) + ", as happens once in "
                + (Double.isNaN(years) ? Words.number(1 / summary.perEvent()) + " events" : Words.period(years));
    }

    /** Returns the stations of the condition, and then the others from the rarest flood down. */
    public static TextTable scenario(ScenarioSummary summary, Map<String, String> units) {
        Predicate<ScenarioSummary.Range> given =
                range -> summary.scenario().given().containsKey(range.median().station());
        DoubleFunction<String> period = years -> Double.isNaN(years) ? "" : Words.number(years);
        return new TextTable(
                        List.of("Station", "Median flow", "5% to 95%", "Unit", "Return period, years", "5% to 95%"),
                        "lrrlrr",
                        summary.stations().stream()
                                .sorted(Comparator.comparing(given.negate()::test)
                                        .thenComparingDouble(
                                                range -> -range.median().years()))
                                .map(range -> List.of(
                                        range.median().station() + (given.test(range) ? " (given)" : ""),
                                        Words.flow(range.median().flow()),
                                        span(range, level -> Words.flow(level.flow())),
                                        units.getOrDefault(range.median().station(), ""),
                                        period.apply(range.median().years()),
                                        span(range, level -> period.apply(level.years()))))
                                .toList())
                .trimmed();
    }

    /** Returns the chance that some station floods in a year. */
    public static String anywhere(Footprint footprint) {
        return "Some station passes its " + Words.exact(footprint.years()) + "-year flow in "
                + Words.percent(footprint.extents().get(0).annual()) + " of years, against "
                + Words.percent(1 / footprint.years()) + " for any one of them.";
    }

    /** Returns some counts of stations from 1 to all, leaving out those too rare to compute and never seen. */
    public static TextTable footprint(Footprint footprint) {
        int all = footprint.extents().size();
        return new TextTable(
                List.of("At least", "Return period, years", "Events on record", "Expected"),
                "rrrr",
                footprint.extents().stream()
                        .filter(extent -> all <= EVERY_COUNT
                                || extent.stations() == all
                                || Integer.toString(extent.stations()).matches("[125]0*"))
                        .filter(extent -> extent.annual() > 0 || extent.observed() > 0)
                        .map(extent -> List.of(
                                extent.stations() + " of " + all,
                                extent.annual() > 0 ? Words.number(1 / extent.annual()) : "too rare to compute",
                                Integer.toString(extent.observed()),
                                Double.isNaN(extent.expected()) ? "" : Words.number(extent.expected())))
                        .toList());
    }

    private static String span(ScenarioSummary.Range range, Function<ReturnLevel, String> text) {
        String lower = text.apply(range.lower());
        return lower.isEmpty() ? "" : lower + " to " + text.apply(range.upper());
    }

    private static String years(double years) {
        return Words.exact(years) + " years";
    }
}
