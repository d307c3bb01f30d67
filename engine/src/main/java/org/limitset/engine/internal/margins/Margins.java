package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.api.State;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.trend.ChangeTest;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.StationCurve;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;

/** Every station's margin under some conditions, and the events on the exponential scale. */
public final class Margins {
    /** The x beyond which an event is written exactly: about one event in fifty at a station. */
    private static final double FLOOD = 4;

    private final MarginFitter.Fitted fit;

    /** The same, from a record that has lost every covariate that these conditions state. */
    private final MarginFitter.Fitted stated;

    private final Study study;
    private final Map<String, Double> when;
    private final Uplift uplift;
    private final Supplier<Points> exponential;

    /** The margins under the study's own conditions and no allowance, which say what a level such as 100y is. */
    private final List<Margin> own;

    private final List<Margin> margins;
    private final Supplier<Flows> events = new Lazy<>(this::movedEvents);
    private final Supplier<StationTables> tables = new Lazy<>(this::tabulate);
    private final Supplier<List<MarginFit>> fits = new Lazy<>(this::tails);
    private final Supplier<Optional<Change.Test>> test;
    private final boolean sharesOneLaw;

    /** Puts a fit under the study's conditions. */
    Margins(MarginFitter.Fitted fit) {
        this(
                fit,
                fit.fitter().observed.study().get(Keys.WHEN),
                fit.fitter().observed.study().find(Keys.UPLIFT).orElse(Uplift.NONE),
                new Lazy<>(fit::exponential),
                new Lazy<>(() -> ChangeTest.of(fit.fitter().observed.series())));
    }

    private Margins(
            MarginFitter.Fitted fit,
            Map<String, Double> when,
            Uplift uplift,
            Supplier<Points> exponential,
            Supplier<Optional<Change.Test>> test) {
        this.fit = fit;
        this.study = fit.fitter().observed.study();
        this.when = when;
        this.uplift = uplift;
        this.exponential = exponential;
        this.test = test;
        this.sharesOneLaw = fit.margins().stream().allMatch(SplicedMargin.class::isInstance);
        this.own = moved(fit, study.get(Keys.WHEN), Uplift.NONE);
        boolean same = when.equals(study.get(Keys.WHEN)) && uplift.equals(Uplift.NONE);
        if (!same && fit.margins().isEmpty()) {
            throw new InputException(
                    "data on the exponential scale have no flows to change; remove 'when' and 'uplift'");
        }
        this.stated = same ? fit : without(fit, fit.trend().leftIn(when));
        this.margins = same ? own : moved(stated, when, uplift);
    }

    /** Returns the margins under other conditions. */
    public Margins under(Conditions conditions) {
        // Another year brings its own values of the covariates.
        Map<String, Double> both = new LinkedHashMap<>(conditions.when().containsKey("year") ? Map.of() : when);
        both.putAll(conditions.when());
        return new Margins(fit, both, conditions.uplift().orElse(uplift), exponential, test);
    }

    /** Returns the conditions so many years on, along the covariates' path. */
    public Conditions later(int years) {
        return new Conditions(fit.trend().climate().later(when, years), Optional.of(uplift));
    }

    /** Fits again to a replicate, under the same conditions. */
    public Margins refit(Replicate replicate) {
        MarginFitter.Fitted refit = fit.fitter().fit(replicate, Workers.SERIAL);
        return new Margins(refit, when, uplift, new Lazy<>(refit::exponential), test);
    }

    /** Returns the same margins with each event counting as often as given, and those that never do left out. */
    public Margins resampled(int[] repeats) {
        Points all = exponential();
        return new Margins(
                fit,
                when,
                uplift,
                new Lazy<>(() -> weighted(margins.size(), repeats, j -> i -> all.value(i, j))),
                test);
    }

    /** Returns the original events as they would be under these conditions, in a replicate too. */
    public Flows events() {
        return events.get();
    }

    public Margin of(int station) {
        return margins.get(station);
    }

    /** Returns how a station's events add up to years. */
    public FloodLaw law(int station) {
        return fit.margins().isEmpty()
                ? new FloodLaw.Shared(fit.fitter().observed.events())
                : fit.margins().get(station).law();
    }

    /** Returns whether every margin is a tail of events, so that one law serves all and each event is a flood. */
    public boolean sharesOneLaw() {
        return sharesOneLaw;
    }

    /** Returns whether these are the study's own conditions, with no allowance. */
    public boolean isOwn() {
        return margins == own;
    }

    /** Returns the level here of the flow that has some level under the study's own conditions. */
    public double fromOwn(int station, double x) {
        return isOwn() ? x : of(station).toExponential(own.get(station).toFlow(x));
    }

    /** Returns the level under the study's own conditions of the flow that has some level here. */
    public double toOwn(int station, double x) {
        return isOwn() ? x : own.get(station).toExponential(of(station).toFlow(x));
    }

    /** Returns whether there are no flows but peaks, and so nothing joint. */
    public boolean peaksAlone() {
        return fit.fitter().observed.peaksAlone();
    }

    /** Returns a station's years as they were observed. */
    public AnnualSeries series(int station) {
        return fit.fitter().observed.series().get(station);
    }

    /** Returns a station's years as they would be under these conditions. */
    public AnnualSeries movedSeries(int station) {
        Trend.Move move = move(stated, station, when, uplift);
        AnnualSeries series = stated.fitter().records.get(station).series();
        return series.with(series.years().stream()
                .map(year -> new FloodRecord.Year(
                        year.year(),
                        year.lower() == 0 ? 0 : move.apply(year.lower()),
                        move.apply(year.upper()),
                        year.share(),
                        year.gauged()))
                .toList());
    }

    /** Says so if a sum of some stations' flows adds peaks to daily means. */
    public Optional<String> mixture(String key, int[] stations) {
        List<String> daily = Arrays.stream(stations)
                .filter(j -> series(j).of() == FlowKind.DAILY)
                .mapToObj(this::name)
                .toList();
        return daily.isEmpty() || daily.size() == stations.length
                ? Optional.empty()
                : Optional.of(key + ": the total adds peaks to the daily means of " + Stations.quoted(daily)
                        + ", and so is neither; give those stations peaks too");
    }

    /** Returns each margin as a generalised Pareto tail; none for data on the exponential scale. */
    public List<MarginFit> fits() {
        return fits.get();
    }

    /** Returns how each station's curve was found; none for data on the exponential scale. */
    public List<StationCurve> curves() {
        double rate = fit.fitter().observed.events().eventsPerYear();
        return IntStream.range(0, fit.margins().size())
                .mapToObj(j -> {
                    FloodCurve curve = fit.margins().get(j).curve();
                    Map<String, Double> parameters = new LinkedHashMap<>(curve.parameters());
                    curve.logLikelihood().ifPresent(log -> parameters.put("nll", -log));
                    return new StationCurve(
                            name(j),
                            series(j).of(),
                            fit.fitter().observed.families().name(j),
                            Collections.unmodifiableMap(parameters),
                            series(j).waterYear().start(),
                            series(j).years(),
                            rate * Math.log1p(-law(j).perEvent(0.1)) / Math.log1p(-0.1));
                })
                .toList();
    }

    /** Returns the test of change, any trend, and these conditions. */
    public Change change() {
        return fit.trend().describe(test.get(), when, uplift);
    }

    /** Returns what {@link MarginFitter#restore} needs, by station. */
    public State state() {
        Map<String, State> stations = new LinkedHashMap<>();
        for (int j = 0; j < fit.margins().size(); j++) {
            StationMargin margin = fit.margins().get(j);
            State state = State.EMPTY
                    .with("series", series(j).state())
                    .with("curve", margin.curve().state());
            stations.put(name(j), margin.law() instanceof MeasuredLaw law ? state.with("law", law.state()) : state);
        }
        return State.EMPTY
                .with("peaksAlone", peaksAlone() ? 1 : 0)
                .with("trend", fit.trend().state())
                .with("stations", State.of(stations));
    }

    /** Returns the events on the exponential scale, with NaN in a gap. */
    public Points exponential() {
        return exponential.get();
    }

    /**
     * Returns the flows at a point for the millions of values of a simulation. Ordinary events come from tables, which
     * are right to about three digits where the observed flows bend them. Floods are exact, as the queries count them.
     */
    public double[] toRoughFlows(double[] x) {
        for (double value : x) {
            if (value > FLOOD) {
                return toFlows(x);
            }
        }
        return fit.margins().isEmpty() ? x.clone() : tables.get().at(x);
    }

    /** Returns the flows at a point on the exponential scale. */
    public double[] toFlows(double[] x) {
        double[] flows = new double[x.length];
        Arrays.setAll(flows, j -> margins.get(j).toFlow(x[j]));
        return flows;
    }

    MarginFitter.Fitted fit() {
        return fit;
    }

    static Points weighted(int stations, int[] repeats, IntFunction<IntToDoubleFunction> columnOf) {
        int[] drawn =
                IntStream.range(0, repeats.length).filter(i -> repeats[i] > 0).toArray();
        double[][] columns = new double[stations][drawn.length];
        for (int j = 0; j < stations; j++) {
            IntToDoubleFunction column = columnOf.apply(j);
            for (int k = 0; k < drawn.length; k++) {
                columns[j][k] = column.applyAsDouble(drawn[k]);
            }
        }
        return Points.ofColumns(
                columns, Arrays.stream(drawn).mapToDouble(i -> repeats[i]).toArray());
    }

    /** A covariate that was averaged over and is now stated must first be taken out of the record. */
    private static MarginFitter.Fitted without(MarginFitter.Fitted fit, List<String> covariates) {
        return covariates.isEmpty()
                ? fit
                : fit.fitter().alsoRemoving(covariates).like(fit);
    }

    private static List<Margin> moved(MarginFitter.Fitted fit, Map<String, Double> when, Uplift uplift) {
        if (fit.margins().isEmpty()) {
            return Collections.nCopies(fit.fitter().records.size(), Margin.IDENTITY);
        }
        if (!uplift.stations().isEmpty()) {
            new Stations(fit.fitter().events)
                    .positions("uplift", uplift.stations().keySet());
        }
        return IntStream.range(0, fit.margins().size())
                .mapToObj(j -> fit.margins().get(j).moved(move(fit, j, when, uplift)))
                .toList();
    }

    private static Trend.Move move(MarginFitter.Fitted fit, int station, Map<String, Double> when, Uplift uplift) {
        return fit.trend()
                .to(station, when, uplift.at(fit.fitter().records.get(station).station()));
    }

    private StationTables tabulate() {
        return new StationTables(margins.stream()
                .<DoubleUnaryOperator>map(margin -> margin::toFlow)
                .toList());
    }

    private Flows movedEvents() {
        Flows flows = stated.fitter().events;
        return isOwn()
                ? flows
                : Flows.of(
                        flows.stations(),
                        flows.dates(),
                        IntStream.range(0, margins.size())
                                .mapToObj(j -> Arrays.stream(flows.column(j))
                                        .map(move(stated, j, when, uplift)::apply)
                                        .toArray())
                                .toArray(double[][]::new));
    }

    private List<MarginFit> tails() {
        return IntStream.range(0, fit.margins().size())
                .mapToObj(j -> {
                    MarginFit tail = stated.margins().get(j).tail(name(j));
                    Trend.Move move = move(stated, j, when, uplift);
                    return new MarginFit(
                            tail.station(),
                            move.apply(tail.threshold()),
                            move.factor() * tail.scale(),
                            tail.shape(),
                            tail.tailCount());
                })
                .toList();
    }

    private String name(int station) {
        return fit.fitter().records.get(station).station();
    }
}
