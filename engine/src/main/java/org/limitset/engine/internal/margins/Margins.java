package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.StationCurve;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Uplift;

/** Every station's margin under some conditions, and the events on the exponential scale. */
public final class Margins {
    /** The x beyond which an event is written exactly: about one event in fifty at a station. */
    private static final double FLOOD = 4;

    final Observed observed;
    final MarginFitter.Fitted fit;
    private final Map<String, Double> when;
    private final Uplift uplift;
    private final Supplier<Points> exponential;

    /** Those under the study's own conditions and no allowance, which say what a level such as 100y is; null for these. */
    private final @Nullable Margins own;

    /** The fit that is moved to these conditions, each station's move, and what that gives. */
    private final MarginFitter.Fitted source;

    private final List<Trend.Move> moves;
    private final List<Margin> margins;
    private final boolean sharesOneLaw;
    private final Supplier<Flows> events = new Lazy<>(this::movedEvents);
    private final Supplier<StationTables> tables = new Lazy<>(this::tabulate);
    private final Supplier<List<MarginFit>> fits = new Lazy<>(this::tails);

    /** Puts a fit under the study's conditions. */
    Margins(MarginFitter.Fitted fit) {
        this(
                fit,
                fit.fitter().observed.study().get(Keys.WHEN),
                fit.fitter().observed.study().find(Keys.UPLIFT).orElse(Uplift.NONE),
                new Lazy<>(fit::exponential));
    }

    private Margins(MarginFitter.Fitted fit, Map<String, Double> when, Uplift uplift, Supplier<Points> exponential) {
        this.fit = fit;
        this.observed = fit.fitter().observed;
        this.when = when;
        this.uplift = uplift;
        this.exponential = exponential;
        Map<String, Double> usual = observed.study().get(Keys.WHEN);
        this.own = when.equals(usual) && uplift.equals(Uplift.NONE)
                ? null
                : new Margins(fit, usual, Uplift.NONE, exponential);
        if (own != null && observed.isExponential()) {
            throw new InputException(
                    "data on the exponential scale have no flows to change; remove 'when' and 'uplift'");
        }
        this.source = fit.stating(when);
        this.moves = source.trend().to(when, uplift, observed.stations());
        this.margins = IntStream.range(0, moves.size())
                .mapToObj(j -> observed.isExponential()
                        ? Margin.IDENTITY
                        : source.margins().get(j).moved(moves.get(j)))
                .toList();
        this.sharesOneLaw = fit.margins().stream().allMatch(SplicedMargin.class::isInstance);
    }

    /** Returns the margins under other conditions. */
    public Margins under(Conditions conditions) {
        // Another year brings its own values of the covariates.
        Map<String, Double> both = new LinkedHashMap<>(conditions.when().containsKey("year") ? Map.of() : when);
        both.putAll(conditions.when());
        return new Margins(fit, both, conditions.uplift().orElse(uplift), exponential);
    }

    /** Returns the conditions so many years on, along the covariates' path. */
    public Conditions later(int years) {
        return new Conditions(fit.trend().climate().later(when, years), Optional.of(uplift));
    }

    /** Fits again to a replicate, under the same conditions. */
    public Margins refit(Replicate replicate) {
        MarginFitter.Fitted refit = fit.fitter().fit(replicate, Workers.SERIAL);
        return new Margins(refit, when, uplift, new Lazy<>(refit::exponential));
    }

    /** Returns the same margins with each event counting as often as given, and those that never do left out. */
    public Margins resampled(int[] repeats) {
        Points all = exponential();
        return new Margins(
                fit, when, uplift, new Lazy<>(() -> fit.fitter().weighted(repeats, j -> i -> all.value(i, j))));
    }

    /** Returns the original events as they were observed. */
    public Events recorded() {
        return observed.events();
    }

    /** Returns the original events as they would be under these conditions, in a replicate too. */
    public Flows events() {
        return events.get();
    }

    /** Returns the events on the exponential scale, with NaN in a gap. */
    public Points exponential() {
        return exponential.get();
    }

    public Margin of(int station) {
        return margins.get(station);
    }

    /** Returns how a station's events add up to years. */
    public FloodLaw law(int station) {
        return fit.margins().isEmpty()
                ? new FloodLaw.Shared(observed.events())
                : fit.margins().get(station).law;
    }

    /** Returns whether every margin is a tail of events, so that one law serves all and each event is a flood. */
    public boolean sharesOneLaw() {
        return sharesOneLaw;
    }

    /** Returns whether these are the study's own conditions, with no allowance. */
    public boolean isOwn() {
        return own == null;
    }

    /** Returns the level here of the flow that has some level under the study's own conditions. */
    public double fromOwn(int station, double x) {
        return own == null ? x : of(station).toExponential(own.of(station).toFlow(x));
    }

    /** Returns the level under the study's own conditions of the flow that has some level here. */
    public double toOwn(int station, double x) {
        return own == null ? x : own.of(station).toExponential(of(station).toFlow(x));
    }

    /** Returns whether there are no flows but peaks, and so nothing joint. */
    public boolean peaksAlone() {
        return observed.peaksAlone();
    }

    /** Returns a station's years as they were observed. */
    public AnnualSeries series(int station) {
        return observed.series().get(station);
    }

    /** Returns a station's years as they would be under these conditions. */
    public AnnualSeries movedSeries(int station) {
        return source.fitter().records.get(station).series.moved(year -> moves.get(station)::apply);
    }

    /** Says so if a sum of some stations' flows adds peaks to daily means. */
    public Optional<String> mixture(String key, int[] stations) {
        int[] daily = Arrays.stream(stations)
                .filter(j -> series(j).of() == FlowKind.DAILY)
                .toArray();
        return daily.length == 0 || daily.length == stations.length
                ? Optional.empty()
                : Optional.of(key + ": the total adds peaks to the daily means of "
                        + Stations.quoted(observed.stations().names(daily))
                        + ", and so is neither; give those stations peaks too");
    }

    /** Returns each margin as a generalised Pareto tail; none for data on the exponential scale. */
    public List<MarginFit> fits() {
        return fits.get();
    }

    /** Returns how each station's curve was found; none for data on the exponential scale. */
    public List<StationCurve> curves() {
        return fit.margins().stream().map(margin -> margin.describe(observed)).toList();
    }

    /** Returns the test of change, any trend, and these conditions. */
    public Change change() {
        return fit.trend().describe(fit.fitter().changeTest.get(), when, uplift);
    }

    /**
     * Returns the flows at a point for the millions of values of a simulation. Ordinary events come from tables, which are
     * right to about three digits where the observed flows bend them. Floods are exact, as the queries count them.
     */
    public double[] toRoughFlows(double[] x) {
        return fit.margins().isEmpty() ? x.clone() : tables.get().at(x);
    }

    /** Returns the flows at a point on the exponential scale. */
    public double[] toFlows(double[] x) {
        double[] flows = new double[x.length];
        Arrays.setAll(flows, j -> margins.get(j).toFlow(x[j]));
        return flows;
    }

    List<StationRecord> records() {
        return fit.fitter().records;
    }

    private StationTables tabulate() {
        return new StationTables(
                margins.stream()
                        .<DoubleUnaryOperator>map(margin -> margin::toFlow)
                        .toList(),
                FLOOD);
    }

    private Flows movedEvents() {
        Flows flows = source.fitter().events;
        return isOwn()
                ? flows
                : Flows.of(
                        flows.stations(),
                        flows.dates(),
                        j -> Arrays.stream(flows.column(j))
                                .map(moves.get(j)::apply)
                                .toArray());
    }

    private List<MarginFit> tails() {
        return source.margins().stream()
                .map(margin -> moves.get(margin.record.position).apply(margin.tail()))
                .toList();
    }
}
