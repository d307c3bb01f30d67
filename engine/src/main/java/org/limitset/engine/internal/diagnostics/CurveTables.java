package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.limitset.api.FloodRecord.Year;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.events.StationYears;
import org.limitset.engine.internal.margins.FloodLaw;
import org.limitset.engine.internal.margins.Margin;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Table;

/** Each station's flood curve, beside the floods that it was fitted to. */
public final class CurveTables {
    private static final double[] PERIODS = {1.05, 1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000};

    private final FittedModel model;
    private final Margins margins;

    public CurveTables(FittedModel model) {
        this.model = model;
        this.margins = model.margins();
    }

    /** Returns the fitted flows from about 1 to 1,000 years; none without a yearly rate. */
    public Table fitted() {
        Rows rows = new Rows("return-curves", "station", "years", "flow");
        for (int j = 0;
                j < model.stations().size() && !Double.isNaN(model.events().eventsPerYear());
                j++) {
            for (double years : PERIODS) {
                rows.add(model.stations().name(j), years, margins.of(j).toFlow(model.level("return-levels", j, years)));
            }
        }
        return rows.table();
    }

    /**
     * Returns the floods of the whole years and of history, from the largest down, under the study's conditions. Each stands
     * at Gringorten's plotting position, among as many years as Kaplan and Meier's estimate makes it one of: a year that is
     * known only to have stayed below some level counts for the floods above that.
     */
    public Table annualMaxima() {
        Supplier<StationYears> calendar = new Lazy<>(() -> new StationYears(margins.events()));
        Comparator<Year> bySize = Comparator.comparing(CurveTables::flow).thenComparing(CurveTables::isFlood);
        Rows rows = new Rows("annual-maxima", "station", "year", "flow", "years", "of", "source", "lower", "upper");
        for (int j = 0; j < model.stations().size(); j++) {
            // A tail of events knows nothing of water years.
            Stream<Year> whole = margins.sharesOneLaw()
                    ? calendar.get().maxima(j).entrySet().stream().map(year -> Year.of(year.getKey(), year.getValue()))
                    : margins.movedSeries(j).years().stream().filter(Year::isWhole);
            List<Year> years = whole.sorted(bySize.reversed()).toList();
            String of = margins.series(j).of().name().toLowerCase(Locale.ROOT);
            double among = years.size();
            double rank = 0;
            for (int i = 0; i < years.size(); i++) {
                Year year = years.get(i);
                if (isFlood(year)) {
                    rows.add(
                            model.stations().name(j),
                            year.year(),
                            flow(year),
                            (among + 0.12) / (++rank - 0.44),
                            of,
                            year.gauged() ? "gauged" : "history",
                            year.isExact() ? Double.NaN : year.lower(),
                            year.isExact() ? Double.NaN : year.upper());
                } else {
                    double staying = (years.size() - i - 1.0) / (years.size() - i);
                    among *= staying;
                    rank *= staying;
                }
            }
        }
        return rows.table();
    }

    /** Returns each year's maxima as they were observed: the geometric mean of their ratios to their stations' medians. */
    public Table byYear() {
        Map<Integer, DoubleSummaryStatistics> logs = new TreeMap<>();
        for (int j = 0; j < margins.fits().size(); j++) {
            List<Year> maxima = margins.series(j).maxima().stream()
                    .filter(year -> year.upper() > 0)
                    .toList();
            double median = new Median()
                    .evaluate(maxima.stream().mapToDouble(Year::upper).toArray());
            maxima.forEach(year -> logs.computeIfAbsent(year.year(), first -> new DoubleSummaryStatistics())
                    .accept(Math.log(year.upper() / median)));
        }
        Rows rows = new Rows("floods-by-year", "year", "stations", "ratio");
        logs.forEach((year, ratios) -> rows.add(year, ratios.getCount(), Math.exp(ratios.getAverage())));
        return rows.table();
    }

    /** Returns what each margin was fitted to, against its quantiles: the annual maxima, or the events in its tail. */
    public Table quantiles() {
        boolean ofEvents = margins.sharesOneLaw();
        Map<Integer, OrderBands> bandsBySize = new HashMap<>();
        Rows rows = new Rows("margin-quantiles", "station", "expected", "observed", "lower", "upper");
        List<MarginFit> fits = margins.fits();
        for (int j = 0; j < fits.size(); j++) {
            MarginFit fit = fits.get(j);
            Margin margin = margins.of(j);
            FloodLaw law = margins.law(j);
            DoubleStream floods = ofEvents
                    ? Arrays.stream(margins.events().column(j)).filter(flow -> flow > fit.threshold())
                    : margins.movedSeries(j).maxima().stream().mapToDouble(Year::upper);
            double[] tail = floods.sorted().toArray();
            double start = margin.toExponential(Math.nextUp(fit.threshold()));
            DoubleFunction<Double> at =
                    p -> margin.toFlow(ofEvents ? start - Math.log1p(-p) : -Math.log(law.perEvent(1 - p)));
            OrderBands bands = bandsBySize.computeIfAbsent(tail.length, OrderBands::new);
            for (int i = 1; i <= tail.length; i++) {
                rows.add(
                        fit.station(),
                        at.apply(bands.mean(i)),
                        tail[i - 1],
                        at.apply(bands.lower(i)),
                        at.apply(bands.upper(i)));
            }
        }
        return rows.table();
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
}
