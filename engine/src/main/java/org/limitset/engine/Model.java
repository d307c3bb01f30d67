package org.limitset.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Gauge;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.bootstrap.Anchors;
import org.limitset.engine.internal.bootstrap.Refitter;
import org.limitset.engine.internal.design.Footprints;
import org.limitset.engine.internal.design.Life;
import org.limitset.engine.internal.design.Scenarios;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.internal.graph.JointExtremes;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.pipeline.Pipeline;
import org.limitset.engine.internal.risk.Chi;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.Change;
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
import org.limitset.engine.result.StationCurve;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/** A fitted model. It is immutable and may be shared by threads. */
public final class Model {
    private final Supplier<Snapshot> snapshot;
    private final FittedModel fitted;
    private final Anchors anchors;
    private final Workers workers;
    private final Supplier<Diagnostics> diagnostics;
    private final Supplier<List<ChiPoint>> chi;
    private final Supplier<List<List<String>>> jointExtremes;

    Model(Snapshot snapshot, FittedModel fitted, Diagnostics diagnostics, Workers workers) {
        this(() -> snapshot, fitted, new Anchors(fitted, workers), () -> diagnostics, workers);
    }

    private Model(
            Supplier<Snapshot> snapshot,
            FittedModel fitted,
            Anchors anchors,
            Supplier<Diagnostics> diagnostics,
            Workers workers) {
        List<int[]> sets = Chi.sets(fitted);
        this.snapshot = snapshot;
        this.fitted = fitted;
        this.anchors = anchors;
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
        return fitted.study();
    }

    /** Returns the events that it was fitted to. */
    public Events events() {
        return fitted.events();
    }

    /** Returns the stations' tails; none for data on the exponential scale. */
    public List<MarginFit> margins() {
        return fitted.margins().fits();
    }

    /** Returns how each station's curve was found; none for data on the exponential scale. */
    public List<StationCurve> curves() {
        return fitted.margins().curves();
    }

    /** Returns whether a station's flows are peaks or daily means. */
    public FlowKind flowKind(String station) {
        return fitted.margins().series(fitted.position("station", station)).of();
    }

    /** Returns whether it can say how stations flood together, which peaks alone cannot. */
    public boolean isJoint() {
        return fitted.stations().size() > 1 && !fitted.margins().peaksAlone();
    }

    /** Returns the network's test of change, any trend, and the conditions that answers are for. */
    public Change change() {
        return fitted.margins().change();
    }

    /**
     * Returns this model under other conditions. A level such as {@code 100y} stays the flow that it is under the study's own,
     * and the snapshot and the diagnostics stay this model's.
     */
    public Model under(Conditions conditions) {
        return conditions.equals(Conditions.OWN)
                ? this
                : new Model(
                        snapshot, anchors.under(fitted, conditions), anchors.under(conditions), diagnostics, workers);
    }

    /** Returns the chance of at least one of a query's floods within so many years, along the covariates' path; NaN for a conditional query. */
    public double lifeChance(Query query, int years) {
        return anchors.chance(fitted, query, years);
    }

    /** Returns each station's flow that has some chance of being passed within so many years, with its return period now. */
    public List<ReturnLevel> lifeLevels(int years, double risk) {
        Life life = Life.of(fitted, years);
        return IntStream.range(0, fitted.stations().size())
                .mapToObj(j -> level(fitted.stations().name(j), Level.flow(life.flow(j, risk))))
                .toList();
    }

    /** Returns the fitted gauges. */
    public GaugeFit fit() {
        return snapshot().fit();
    }

    /** Returns the rest of the network model; nothing for the radial model. */
    public Optional<NetworkFit> network() {
        return snapshot().network();
    }

    /** Returns its dependence in words and as parameters, whichever model it is. */
    public Account account() {
        // A replicate is spared the making of a snapshot.
        Gauges gauges = fitted.distribution().gauges();
        return fitted.distribution().account(anchors.isOriginal(fitted) ? fit() : gauges.fit(), gauges);
    }

    /** Returns what the user should know about the data and the fit. Each answer has its own warnings too. */
    public List<String> warnings() {
        return Stream.concat(snapshot().warnings().stream(), change().warnings().stream())
                .distinct()
                .toList();
    }

    /** Returns what {@link Limitset#restore} needs to have this model again. */
    public Snapshot snapshot() {
        return snapshot.get();
    }

    /** Answers a query, which need not be one of the study's. */
    public Answer probability(Query query) {
        return anchors.probability(fitted, query);
    }

    /** Returns every station's flows at some return periods, station by station. */
    public List<ReturnLevel> returnLevels(List<Double> years) {
        List<ReturnLevel> levels = new ArrayList<>();
        for (int j = 0; j < fitted.stations().size(); j++) {
            for (double period : years) {
                double x = fitted.level(
                        "return-levels", j, Level.returnPeriod(period).value());
                levels.add(new ReturnLevel(
                        fitted.stations().name(j),
                        period,
                        fitted.margins().of(j).toFlow(x)));
            }
        }
        return List.copyOf(levels);
    }

    /** Returns a station's level both as a flow and as a return period. */
    public ReturnLevel level(String station, Level level) {
        return fitted.stated("level", station, level);
    }

    /** Returns the sum of flows that is exceeded once in so many years, and its typical split. */
    public TotalLevel total(Targets.Sum sum) {
        return anchors.total(fitted, sum);
    }

    /** Returns a design flood. */
    public DesignFlood design(Design design) {
        return anchors.design(fitted, design);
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
        return diagnostics().thresholds();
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
     * Puts some questions to this model at once, on its threads, and returns their answers in order.
     *
     * @param progress called from any thread as each is answered
     */
    public <T> List<T> answers(List<Function<Model, T>> questions, Runnable progress) {
        return workers.map(questions.size(), q -> {
            T answer = questions.get(q).apply(this);
            progress.run();
            return answer;
        });
    }

    /**
     * Puts any question to each replicate of a block bootstrap, with the study's seed. A replicate is a model of the
     * resampled events. To be quick, its {@link #probability} gives only the chances, and its {@link #total} and
     * {@link #design} only the flows, and it has no {@link #diagnostics}. One that throws counts as failed.
     *
     * @param progress called from any thread as each replicate ends
     */
    public <T> Replicates<T> replicates(BootstrapPlan plan, Function<Model, T> question, Runnable progress) {
        if (plan.replicates() < 1) {
            throw new InputException("a bootstrap needs 1 or more replicates");
        }
        Refitter refitter = new Refitter(fitted, plan);
        return Replicates.run(
                this,
                plan,
                refitter.drawn(),
                number -> question.apply(replicate(refitter.refit(number))),
                workers,
                progress);
    }

    private Model replicate(FittedModel refit) {
        return new Model(
                new Lazy<>(() -> Pipeline.snapshot(refit, List.of())),
                refit,
                anchors,
                () -> {
                    throw new IllegalStateException("a bootstrap replicate has no diagnostics");
                },
                Workers.SERIAL);
    }

    /**
     * Bootstraps the parameters, the study's {@link #targets} and its χ curves, with the study's seed.
     *
     * @param progress called from any thread as each replicate ends
     */
    public Bootstrap bootstrap(BootstrapPlan plan, Runnable progress) {
        return TargetIntervals.of(this, plan, targets(), true, progress);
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
        return TargetIntervals.of(this, plan, targets, false, progress);
    }

    /** Returns the numbers that check this model and compare it with others. */
    public Diagnostics diagnostics() {
        return diagnostics.get();
    }

    /** Returns simulations from this model, all of which follow from the seed. */
    public Simulation simulation(long seed) {
        return new Simulation(fitted, seed, workers);
    }
}
