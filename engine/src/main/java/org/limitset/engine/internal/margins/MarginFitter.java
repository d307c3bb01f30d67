package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Points;
import org.limitset.api.State;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.trend.TrendFitter;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/** Fits every station's margin to a study's years and events, as they are or resampled. */
public final class MarginFitter {
    /**
     * All that margins are fitted to, as it was observed.
     *
     * @param study what was asked for
     * @param events the events; with peaks alone, a row for each year
     * @param series each station's years
     * @param families each station's family
     * @param peaksAlone whether there are no flows but peaks, and so nothing joint
     */
    public record Observed(
            Study study, Events events, List<AnnualSeries> series, Families families, boolean peaksAlone) {
        /** Returns a station's maximised log-likelihood of other years, if its family has one. */
        public OptionalDouble likelihood(int station, AnnualSeries years) {
            return families.alone(station, new StationRecord(events.flows(), station, years, study.tail()))
                    .logLikelihood();
        }
    }

    final Observed observed;
    final Trend trend;

    /** The events, with the trend taken out. */
    final Flows events;

    final List<StationRecord> records;
    private final Workers workers;
    private final Supplier<MarginFamily.Fitter> bound;
    private final Supplier<Function<Draw, Trend>> trends;
    private final Map<List<String>, Supplier<MarginFitter>> others = new ConcurrentHashMap<>();

    public MarginFitter(Observed observed, Trend trend, Workers workers) {
        Flows moved = trend.isNone() ? observed.events.flows() : removed(observed, trend);
        List<StationRecord> stations = workers.map(
                observed.series.size(),
                j -> new StationRecord(moved, j, trend.removed(j, observed.series.get(j)), observed.study.tail()));
        this.observed = observed;
        this.trend = trend;
        this.events = moved;
        this.records = stations;
        this.workers = workers;
        this.bound = new Lazy<>(() -> observed.families.bind(stations, workers));
        this.trends = new Lazy<>(() -> TrendFitter.replicates(observed.study, observed.series, trend));
    }

    /** Returns the positions of the stations that have too few events, or too few different flows, for a margin. */
    public static int[] sparse(Flows events, Study study, Workers workers) {
        int[] once = Ranking.once(events.rows());
        boolean annual = !study.get(Keys.MARGINS)
                .type()
                .equalsIgnoreCase(study.marginMethod().name());
        List<Boolean> sparse = workers.map(events.stations().size(), j -> {
            Sample sample = new Sample(new Ranking(events.column(j)), once, study.tail());
            return study.scale() == Study.Scale.EXPONENTIAL ? sample.size == 0 : !sample.hasTail(annual);
        });
        return IntStream.range(0, sparse.size()).filter(sparse::get).toArray();
    }

    /** Returns the events on the exponential scale by their ranks alone, which needs no fit. */
    public Points ranked() {
        return exponential(
                Draw.RECORD,
                j -> position -> records.get(j).ranks(Draw.RECORD).seen(sample(j).values[position], position));
    }

    /** Fits to the record as it is, after checking that it can be fitted. */
    public Margins fit(Consumer<String> warnings) {
        Stations stations = new Stations(events);
        List<Sample> samples =
                IntStream.range(0, records.size()).mapToObj(this::sample).toList();
        for (int j = 0; j < stations.size() && !observed.peaksAlone; j++) {
            MarginWarnings.require(stations.name(j), samples.get(j), isExponential(), warnings);
        }

        MarginWarnings.ties(stations, observed.peaksAlone ? List.of() : samples, warnings);
        Margins margins = new Margins(fit(Draw.RECORD, workers));
        MarginWarnings.tails(margins, warnings);
        CurveCheck.of(margins).keySet().forEach(warnings);
        return margins;
    }

    /** Returns the margins that had this state. */
    public Margins restore(State state) {
        IntFunction<State> of = j -> state.part(records.get(j).station());
        return new Margins(assemble(
                Draw.RECORD,
                trend,
                Workers.SERIAL,
                j -> observed.families.restore(j, records.get(j), of.apply(j).part("curve")),
                j -> MeasuredLaw.of(observed.events.eventsPerYear(), of.apply(j).part("law"))));
    }

    /** Fits to a draw: the curves, the trend, the rate of events and the lengths of floods. */
    Fitted fit(Draw draw, Workers threads) {
        List<FloodCurve> curves = isExponential() ? List.of() : bound.get().fit(draw);
        double rate = observed.events.eventsPerYear()
                * (draw instanceof Replicate replicate
                        ? Arrays.stream(replicate.repeats()).sum() / (double) events.rows()
                        : 1);
        return assemble(
                draw, trendIn(draw), threads, curves::get, j -> records.get(j).law(rate, draw));
    }

    /** Fits the draw of another fit, and keeps its lengths of floods, with which the dependence goes. */
    Fitted like(Fitted other) {
        Draw draw = other.draw instanceof Replicate replicate ? replicate.again() : other.draw;
        return assemble(draw, trendIn(draw), Workers.SERIAL, bound.get().fit(draw)::get, j ->
                (MeasuredLaw) other.margins.get(j).law());
    }

    /** Returns the fitter whose record has some more covariates taken out. */
    MarginFitter alsoRemoving(List<String> names) {
        return others.computeIfAbsent(
                        names, key -> new Lazy<>(() -> new MarginFitter(observed, trend.alsoRemoving(names), workers)))
                .get();
    }

    /** Returns the events of a draw on the exponential scale, given each station's x at each position of its sample. */
    private Points exponential(Draw draw, IntFunction<IntToDoubleFunction> atPosition) {
        int[] repeats = draw instanceof Replicate replicate ? replicate.repeats() : Ranking.once(events.rows());
        return Margins.weighted(records.size(), repeats, j -> {
            if (isExponential()) {
                return i -> events.value(i, j);
            }
            Ranking ranking = records.get(j).ranking();
            double[] values = records.get(j).ranks(draw).sample.values;
            IntToDoubleFunction at = atPosition.apply(j);
            double[] x = new double[ranking.levels()];
            for (int level = 0, position = 0; position < values.length; level++) {
                x[level] = ranking.value(level) == values[position] ? at.applyAsDouble(position++) : 0;
            }
            return i -> ranking.has(i) ? x[ranking.level(i)] : Double.NaN;
        });
    }

    private Fitted assemble(
            Draw draw, Trend drawn, Workers threads, IntFunction<FloodCurve> curves, IntFunction<MeasuredLaw> laws) {
        FloodLaw shared = new FloodLaw.Shared(observed.events);
        List<StationMargin> margins = threads.map(isExponential() ? 0 : records.size(), j -> {
            FloodCurve curve = curves.apply(j);
            if (curve.basis() == FloodCurve.Basis.EXCESS) {
                MarginWarnings.requireEventsAlone(
                        records.get(j), observed.families.name(j), observed.study.get(Keys.OF), observed.peaksAlone);
                return new SplicedMargin(curve, shared, records.get(j).ranks(draw));
            }
            if (Double.isNaN(observed.events.eventsPerYear())) {
                throw new InputException("station '" + records.get(j).station()
                        + "' has a curve of annual floods, and the rows have no dates; set data.events-per-year");
            }
            return new AnnualMargin(curve, laws.apply(j), () -> records.get(j).ranks(draw), observed.peaksAlone);
        });
        return new Fitted(this, draw, drawn, margins);
    }

    private Trend trendIn(Draw draw) {
        return draw == Draw.RECORD ? trend : trends.get().apply(draw);
    }

    private Sample sample(int station) {
        return records.get(station).ranks(Draw.RECORD).sample;
    }

    private boolean isExponential() {
        return observed.study.scale() == Study.Scale.EXPONENTIAL;
    }

    private static Flows removed(Observed observed, Trend trend) {
        Flows flows = observed.events.flows();
        double[][] columns = new double[observed.series.size()][];
        for (int j = 0; j < columns.length; j++) {
            int station = j;
            Map<Integer, DoubleUnaryOperator> byYear = new HashMap<>();
            columns[j] = flows.column(j);
            for (int i = 0; i < flows.dates().size(); i++) {
                int year = observed.series.get(j).waterYear().of(flows.dates().get(i));
                columns[j][i] = Double.isNaN(columns[j][i])
                        ? Double.NaN
                        : byYear.computeIfAbsent(year, key -> trend.removed(station, key))
                                .applyAsDouble(columns[j][i]);
            }
        }
        return Flows.of(flows.stations(), flows.dates(), columns);
    }

    /**
     * One fit, under the conditions that the record was moved to.
     *
     * @param fitter what made it
     * @param draw the years and events that it is of
     * @param trend that draw's trend
     * @param margins one per station; none for data on the exponential scale
     */
    record Fitted(MarginFitter fitter, Draw draw, Trend trend, List<StationMargin> margins) {
        /** Returns the draw's events on the exponential scale. */
        Points exponential() {
            return fitter.exponential(draw, j -> margins.get(j)::ofEvents);
        }
    }
}
