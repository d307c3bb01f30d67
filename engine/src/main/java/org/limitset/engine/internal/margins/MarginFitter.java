package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.Flows;
import org.limitset.api.MarginFamily;
import org.limitset.api.Points;
import org.limitset.api.State;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.trend.ChangeTest;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.trend.TrendFitter;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;

/** Fits every station's margin to a study's years and events, with one trend taken out, as they are or resampled. */
public final class MarginFitter {
    final Observed observed;

    /** The events, with the trend taken out. */
    final Flows events;

    final List<StationRecord> records;
    final Supplier<Optional<Change.Test>> changeTest;
    private final Trend trend;
    private final Workers workers;
    private final Supplier<MarginFamily.Fitter> bound;
    private final Supplier<Function<Draw, Trend>> trends;
    private final Map<List<String>, Supplier<MarginFitter>> others = new ConcurrentHashMap<>();

    MarginFitter(Observed observed, Trend trend, Workers workers) {
        List<AnnualSeries> series = observed.series();
        Flows moved = trend.removed(observed.events().flows(), series);
        List<StationRecord> stations = workers.map(
                series.size(),
                j -> new StationRecord(
                        moved,
                        j,
                        trend.removed(j, series.get(j)),
                        observed.study().tail()));
        this.observed = observed;
        this.trend = trend;
        this.events = moved;
        this.records = stations;
        this.workers = workers;
        this.changeTest = new Lazy<>(() -> ChangeTest.of(series));
        this.bound = new Lazy<>(() -> observed.families().bind(stations, workers));
        this.trends = new Lazy<>(() -> TrendFitter.replicates(observed.study(), series, trend));
    }

    /** Returns the events on the exponential scale by their ranks alone, which needs no fit. */
    public Points ranked() {
        return exponential(Draw.RECORD, j -> records.get(j).ranks(Draw.RECORD)::seenAt);
    }

    /** Fits to the record as it is, after checking that it can be fitted. */
    public Margins fit(Consumer<String> warnings) {
        if (!observed.peaksAlone()) {
            MarginWarnings.ofEvents(records, observed.isExponential(), warnings);
        }
        Margins margins = new Margins(fit(Draw.RECORD, workers));
        MarginWarnings.ofCurves(margins.fit.margins(), warnings);
        CurveCheck.of(margins).keySet().forEach(warnings);
        return margins;
    }

    /** Returns the margins whose stations had these states. */
    public Margins restore(State stations) {
        IntFunction<State> of = j -> stations.part(records.get(j).station());
        return new Margins(assemble(
                Draw.RECORD,
                Workers.SERIAL,
                j -> observed.families().restore(j, records.get(j), of.apply(j).part("curve")),
                j -> MeasuredLaw.of(
                        observed.events().eventsPerYear(), of.apply(j).part("law"))));
    }

    /** Fits to a draw: the curves, the trend, the rate of events and the lengths of floods. */
    Fitted fit(Draw draw, Workers threads) {
        List<FloodCurve> curves =
                observed.isExponential() ? List.of() : bound.get().fit(draw);
        double drawn = Arrays.stream(Replicate.repeats(draw, events.rows())).sum() / (double) events.rows();
        return assemble(
                draw,
                threads,
                curves::get,
                j -> records.get(j).law(observed.events().eventsPerYear() * drawn, draw));
    }

    /** Returns the events of a draw on the exponential scale, given each station's x at each position of its ranks. */
    private Points exponential(Draw draw, IntFunction<IntToDoubleFunction> atPosition) {
        return weighted(
                Replicate.repeats(draw, events.rows()),
                j -> observed.isExponential()
                        ? i -> events.value(i, j)
                        : records.get(j).exponential(draw, atPosition.apply(j)));
    }

    /** Returns the events that are drawn, weighted by how often, given each station's values by row. */
    Points weighted(int[] repeats, IntFunction<IntToDoubleFunction> columnOf) {
        int[] drawn =
                IntStream.range(0, repeats.length).filter(i -> repeats[i] > 0).toArray();
        double[][] columns = new double[records.size()][drawn.length];
        for (int j = 0; j < columns.length; j++) {
            IntToDoubleFunction column = columnOf.apply(j);
            for (int k = 0; k < drawn.length; k++) {
                columns[j][k] = column.applyAsDouble(drawn[k]);
            }
        }
        return Points.ofColumns(
                columns, Arrays.stream(drawn).mapToDouble(i -> repeats[i]).toArray());
    }

    private Fitted assemble(Draw draw, Workers threads, IntFunction<FloodCurve> curves, IntFunction<MeasuredLaw> laws) {
        List<StationMargin> margins = threads.map(observed.isExponential() ? 0 : records.size(), j -> {
            FloodCurve curve = curves.apply(j);
            MarginWarnings.requireBasis(curve.basis(), records.get(j), observed);
            return curve.basis() == FloodCurve.Basis.EXCESS
                    ? new SplicedMargin(records.get(j), draw, curve, observed.events())
                    : new AnnualMargin(records.get(j), draw, curve, laws.apply(j), observed.peaksAlone());
        });
        return new Fitted(this, draw, draw == Draw.RECORD ? trend : trends.get().apply(draw), margins);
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

        /**
         * Returns the fit that can be moved to some conditions. A covariate that was averaged over and is now stated must first
         * be taken out of the record. The lengths of floods stay, since the dependence goes with them.
         */
        Fitted stating(Map<String, Double> when) {
            List<String> covariates = trend.leftIn(when);
            if (covariates.isEmpty()) {
                return this;
            }
            MarginFitter other = fitter.others
                    .computeIfAbsent(
                            covariates,
                            key -> new Lazy<>(() ->
                                    new MarginFitter(fitter.observed, fitter.trend.alsoRemoving(key), fitter.workers)))
                    .get();
            Draw again = draw instanceof Replicate replicate ? replicate.again() : draw;
            return other.assemble(
                    again, Workers.SERIAL, other.bound.get().fit(again)::get, j -> (MeasuredLaw) margins.get(j).law);
        }
    }
}
