package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.limitset.api.FloodRecord.Year;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.design.ReturnLevels;
import org.limitset.engine.internal.events.StationYears;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** Each station's annual maxima, and its fitted return levels to lay over them. */
public final class AnnualMaxima {
    private static final List<Double> PERIODS =
            List.of(1.05, 1.1, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0);

    private AnnualMaxima() {}

    /**
     * Returns the floods of the whole years and of history, from the largest down, under the study's conditions. Each stands
     * at Gringorten's plotting position, among as many years as Kaplan and Meier's estimate makes it one of: a year that is
     * known only to have stayed below some level counts for the floods above that.
     */
    public static Table observed(FittedModel model) {
        Supplier<StationYears> calendar =
                new Lazy<>(() -> new StationYears(model.margins().events()));
        List<List<Object>> rows = new ArrayList<>();
        for (int j = 0; j < model.stations().size(); j++) {
            // A tail of events knows nothing of water years.
            List<Year> years = (model.margins().sharesOneLaw()
                            ? calendar.get().maxima(j).entrySet().stream()
                                    .map(year -> Year.of(year.getKey(), year.getValue()))
                            : model.margins().movedSeries(j).years().stream().filter(Year::isWhole))
                    .sorted(Comparator.comparing(AnnualMaxima::flow)
                            .thenComparing(AnnualMaxima::isFlood)
                            .reversed())
                    .toList();
            String of = model.margins().series(j).of().name().toLowerCase(Locale.ROOT);
            double among = years.size();
            double rank = 0;
            for (int i = 0; i < years.size(); i++) {
                Year year = years.get(i);
                if (isFlood(year)) {
                    rows.add(List.of(
                            model.stations().name(j),
                            year.year(),
                            flow(year),
                            (among + 0.12) / (++rank - 0.44),
                            of,
                            year.gauged() ? "gauged" : "history",
                            year.isExact() ? Double.NaN : year.lower(),
                            year.isExact() ? Double.NaN : year.upper()));
                } else {
                    double staying = (years.size() - i - 1.0) / (years.size() - i);
                    among *= staying;
                    rank *= staying;
                }
            }
        }
        return new Table(
                "annual-maxima", List.of("station", "year", "flow", "years", "of", "source", "lower", "upper"), rows);
    }

    private static boolean isFlood(Year year) {
        return year.isExact() || year.lower() > 0;
    }

    /** Returns the middle of a flood's range, or its only end. */
    private static double flow(Year year) {
        return !isFlood(year)
                ? year.upper()
                : Double.isInfinite(year.upper()) ? year.lower() : (year.lower() + year.upper()) / 2;
    }

    /** Returns each year's maxima as they were observed: the geometric mean of their ratios to their stations' medians. */
    public static Table byYear(FittedModel model) {
        Map<Integer, DoubleSummaryStatistics> logs = new TreeMap<>();
        for (int j = 0; j < model.margins().fits().size(); j++) {
            List<Year> maxima = model.margins().series(j).maxima().stream()
                    .filter(year -> year.upper() > 0)
                    .toList();
            double median = new Median()
                    .evaluate(maxima.stream().mapToDouble(Year::upper).toArray());
            maxima.forEach(year -> logs.computeIfAbsent(year.year(), first -> new DoubleSummaryStatistics())
                    .accept(Math.log(year.upper() / median)));
        }
        return new Table(
                "floods-by-year",
                List.of("year", "stations", "ratio"),
                logs.entrySet().stream()
                        .map(year -> List.<Object>of(
                                year.getKey(),
                                year.getValue().getCount(),
                                Math.exp(year.getValue().getAverage())))
                        .toList());
    }

    /** Returns the fitted flows from about 1 to 1,000 years; none without a yearly rate. */
    public static Table fitted(FittedModel model) {
        List<Double> periods = Double.isNaN(model.events().eventsPerYear()) ? List.of() : PERIODS;
        return new Table(
                "return-curves",
                List.of("station", "years", "flow"),
                ReturnLevels.of(model, periods).stream()
                        .map(level -> List.<Object>of(level.station(), level.years(), level.flow()))
                        .toList());
    }
}
