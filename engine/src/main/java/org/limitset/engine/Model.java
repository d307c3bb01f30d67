package org.limitset.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.limitset.api.Gauge;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.bootstrap.BlockBootstrap;
import org.limitset.engine.internal.design.DesignPoints;
import org.limitset.engine.internal.design.Footprints;
import org.limitset.engine.internal.design.ReturnLevels;
import org.limitset.engine.internal.design.Scenarios;
import org.limitset.engine.internal.design.Total;
import org.limitset.engine.internal.graph.JointExtremes;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Chi;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/** A fitted model. It is immutable and may be shared by threads. */
public final class Model {
    private final Snapshot snapshot;
    private final FittedModel fitted;
    private final Workers workers;
    private final Diagnostics diagnostics;
    private final Supplier<List<ChiPoint>> chi;
    private final Supplier<List<List<String>>> jointExtremes;

    Model(Snapshot snapshot, FittedModel fitted, Diagnostics diagnostics, Workers workers) {
        List<int[]> sets = Chi.sets(fitted);
        this.snapshot = snapshot;
        this.fitted = fitted;
        this.workers = workers;
        this.diagnostics = diagnostics;
        this.jointExtremes = new Lazy<>(() ->
                JointExtremes.groups(fitted.distribution().gauges().whole().get()).stream()
                        .map(fitted.stations()::names)
                        .toList());
        this.chi = new Lazy<>(() -> workers.map(sets.size(), s -> Chi.curve(fitted, sets.get(s))).stream()
                .flatMap(List::stream)
                .toList());
    }

    /** Returns the study as it was asked for; {@link #fit} says what {@code auto} became. */
    public Study study() {
        return snapshot.study();
    }

    /** Returns the events that it was fitted to. */
    public Events events() {
        return snapshot.events();
    }

    /** Returns the stations' tails; none for data on the exponential scale. */
    public List<MarginFit> margins() {
        return snapshot.margins();
    }

    /** Returns the fitted gauges. */
    public GaugeFit fit() {
        return snapshot.fit();
    }

    /** Returns the rest of the network model; nothing for the radial model. */
    public Optional<NetworkFit> network() {
        return snapshot.network();
    }

    /** Returns what the user should know about the data and the fit. Each answer has its own warnings too. */
    public List<String> warnings() {
        return snapshot.warnings();
    }

    /** Returns what {@link Limitset#restore} needs to have this model again. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Answers a query, which need not be one of the study's. */
    public Answer probability(Query query) {
        return Risk.answer(fitted, query);
    }

    /** Returns every station's flows at some return periods, station by station. */
    public List<ReturnLevel> returnLevels(List<Double> years) {
        return ReturnLevels.of(fitted, years);
    }

    /** Returns a station's level both as a flow and as a return period. */
    public ReturnLevel level(String station, Level level) {
        return fitted.stated("level", station, level);
    }

    /** Returns the sum of flows that is exceeded once in so many years, and its typical split. */
    public TotalLevel total(Targets.Sum sum) {
        return new Total(fitted, sum).level();
    }

    /** Returns a design flood. */
    public DesignFlood design(Design design) {
        return new DesignPoints(fitted, design, workers).flood();
    }

    /** Returns what every station does in a scenario, from events that follow from the study's seed. */
    public ScenarioSummary scenario(Scenario scenario) {
        return Scenarios.summary(fitted, scenario);
    }

    /** Returns how many stations pass their flows of this return period in one event. */
    public Footprint footprint(double years) {
        return Footprints.of(fitted, years);
    }

    /** Returns what the study asks for that can have an interval. Return levels need a yearly rate of events. */
    public Targets targets() {
        Study study = study();
        return new Targets(
                study.queries(),
                Double.isNaN(events().eventsPerYear()) ? List.of() : study.returnLevels(),
                study.totals().stream()
                        .flatMap(sum -> study.returnLevels().stream().map(years -> new Targets.Sum(sum, years)))
                        .toList(),
                study.designs());
    }

    /** Returns the χ curves of the study's sets of stations, one after another. */
    public List<ChiPoint> chi() {
        return chi.get();
    }

    /** Returns the events on the exponential scale, with NaN in a gap. */
    public Points exponential() {
        return fitted.margins().exponential();
    }

    /** Returns the threshold r₀ at each event's angle. */
    public double[] thresholds() {
        return diagnostics.thresholds();
    }

    /** Returns the marginal gauge of some stations, which takes their coordinates in the order given. */
    public Gauge gauge(List<String> stations) {
        int[] asked = fitted.stations().positions("marginal gauge", stations);
        int[] sorted = Arrays.stream(asked).distinct().sorted().toArray();
        if (sorted.length == 0 || sorted.length < asked.length) {
            throw new InputException("a marginal gauge needs one or more different stations, not " + stations);
        }
        int[] source = Arrays.stream(sorted)
                .map(j -> stations.indexOf(fitted.stations().name(j)))
                .toArray();
        Gauge marginal = fitted.distribution().gauges().whole().get().marginal(sorted);
        return Gauge.of(
                asked.length,
                x -> marginal.value(Arrays.stream(source).mapToDouble(k -> x[k]).toArray()));
    }

    /** Returns the largest groups of two or more stations that the gauge lets be extreme together. */
    public List<List<String>> jointExtremes() {
        return jointExtremes.get();
    }

    /**
     * Bootstraps the parameters, the study's {@link #targets} and its χ curves, with the study's seed.
     *
     * @param progress called from any thread as each replicate ends
     */
    public Bootstrap bootstrap(BootstrapPlan plan, Runnable progress) {
        return BlockBootstrap.run(fitted, plan, targets(), Chi.sets(fitted), workers, progress);
    }

    /**
     * Bootstraps the parameters and the given queries only, with the study's seed.
     *
     * @param progress called from any thread as each replicate ends
     */
    public Bootstrap bootstrap(BootstrapPlan plan, List<Query> queries, Runnable progress) {
        return bootstrap(plan, Targets.NONE.withQueries(queries), progress);
    }

    /**
     * Bootstraps the parameters and the given targets only, with the study's seed.
     *
     * @param progress called from any thread as each replicate ends
     */
    public Bootstrap bootstrap(BootstrapPlan plan, Targets targets, Runnable progress) {
        return BlockBootstrap.run(fitted, plan, targets, List.of(), workers, progress);
    }

    /** Returns the numbers that check this model and compare it with others. */
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Returns simulations from this model, all of which follow from the seed. */
    public Simulation simulation(long seed) {
        return new Simulation(fitted, seed, Optional.empty(), workers);
    }
}
