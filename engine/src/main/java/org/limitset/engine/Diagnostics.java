package org.limitset.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.CurveTables;
import org.limitset.engine.internal.diagnostics.DailyRecord;
import org.limitset.engine.internal.diagnostics.EventTables;
import org.limitset.engine.internal.diagnostics.LimitSets;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.PairDependence;
import org.limitset.engine.internal.diagnostics.Residuals;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.margins.CurveCheck;
import org.limitset.engine.internal.margins.HeldOutCurves;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Keys;

/**
 * The numbers that check a model, as tables. They describe its fit to the whole network, whichever estimator answers its
 * queries. None depends on the number of threads.
 */
public final class Diagnostics {
    private final FittedModel model;
    private final Catalogue catalogue;
    private final Workers workers;

    private final ModelChecks checks;

    /** How much is fitted again at other levels τ. */
    public enum Refits {
        /** What every run makes: nothing under the network model, and {@link #QUICK} under the radial model. */
        ROUTINE,
        /** As many levels and cliques as the size of the data and of the model leave quick. */
        QUICK,
        /** Every clique at every level, however long that takes. */
        ALL
    }

    Diagnostics(FittedModel model, ModelChecks checks, Catalogue catalogue, Workers workers) {
        this.catalogue = catalogue;
        this.model = model;
        this.workers = workers;
        this.checks = checks;
    }

    void warn(Consumer<String> warnings) {
        checks.misfits().forEach(misfit -> warnings.accept(misfit.warning()));
    }

    double[] thresholds() {
        return checks.thresholds();
    }

    /**
     * Returns the tables named {@code radial-fit}, {@code limit-sets}, {@code simulated-sample}, {@code margin-quantiles},
     * {@code autocorrelation}, {@code annual-maxima}, {@code return-curves}, {@code floods-by-year}, {@code hindcast} and
     * {@code graph-edges}. The network model adds {@code edge-fit}, {@code pair-chi}, {@code stations-in-flood} and {@code contours}. Peaks alone have
     * only those that are about no two stations.
     */
    public List<Table> ofFit() {
        CurveTables curves = new CurveTables(model);
        EventTables events = new EventTables(model);
        List<Supplier<Table>> single = List.of(
                curves::quantiles,
                events::autocorrelation,
                curves::annualMaxima,
                curves::fitted,
                curves::byYear,
                () -> HeldOutCurves.hindcast(model.margins(), catalogue, Workers.SERIAL));
        if (model.margins().peaksAlone()) {
            return all(single);
        }
        List<Supplier<Table>> tables = new ArrayList<>(List.of(
                () -> new Residuals(checks.residuals()).table(), () -> LimitSets.of(model), events::simulatedTail));
        tables.addAll(single);
        tables.add(() -> PairDependence.ofEdges(model, workers));
        return Stream.concat(all(tables).stream(), checks.tables().stream()).toList();
    }

    /**
     * Returns the events as the answers measure flows: under the study's conditions, and where daily means gave the events
     * of a station with peaks, as the peaks that are as rare.
     */
    public Flows events() {
        Margins margins = model.margins();
        Flows events = margins.events();
        return Flows.of(
                events.stations(),
                events.dates(),
                j -> margins.peaksAlone()
                                || margins.series(j).of() == model.study().get(Keys.OF)
                        ? events.column(j)
                        : Arrays.stream(margins.exponential().column(j))
                                .map(x -> Double.isNaN(x) ? x : margins.of(j).toFlow(x))
                                .toArray());
    }

    /**
     * Returns the tables named {@code daily-sample}, {@code seasons} and {@code hydrograph}, which have no rows for undated
     * data; and none for peaks alone.
     *
     * @param flows those that the model was fitted to
     */
    public List<Table> ofEvents(Flows flows) {
        if (model.margins().peaksAlone()) {
            return List.of();
        }
        DailyRecord days = new DailyRecord(model, flows);
        return all(List.of(days::sample, days::seasons, days::hydrograph));
    }

    /**
     * Returns what a map can show, in the tables named {@code dependence} and {@code largest-events}. The first says how
     * often one station of a pair is among its top 2% of events when the other is.
     */
    public List<Table> forMap() {
        return List.of(PairDependence.of(model, checks.simulated(), workers), new EventTables(model).largest());
    }

    /**
     * Returns the estimates, the fit and the answers at levels τ from 0.75 to 0.95. To stay quick, it leaves out levels or
     * cliques where the data or the model are large, and has a row that says so. So has a refit that fails.
     */
    public Table acrossTau() {
        return acrossTau(Refits.QUICK, share -> {});
    }

    /** Returns the same with nothing left out, however long that takes. */
    public Table fullyAcrossTau() {
        return acrossTau(Refits.ALL, share -> {});
    }

    /**
     * Returns the same for some amount of work.
     *
     * @param progress told from any thread what share of the work is done
     */
    public Table acrossTau(Refits refits, DoubleConsumer progress) {
        return new TauSweep(model, checks.sweep(refits)).table(workers, progress);
    }

    /** Ranks the margin families of annual maxima on held-out years, in the table named {@code margin-families}. */
    public Table rankMargins() {
        return HeldOutCurves.ranking(model.margins(), catalogue, workers);
    }

    /**
     * Ranks gauge families on each clique: by their held-out tail score, or under the radial model by AIC on the clique's
     * own exceedances. A family that fails is listed with the reason.
     *
     * @param families their names; or none, for every family that takes the clique's size
     */
    public Table rankFamilies(List<String> families) {
        return checks.compareFamilies(families, false, share -> {}).tables().get(0);
    }

    /**
     * Returns that table, named {@code families}, then {@code network-families}, which ranks them on all cliques at once,
     * and {@code family-answers}, which has the study's queries under each. The last two have no rows under the radial model.
     */
    public List<Table> compareFamilies(List<String> families) {
        return compareFamilies(families, share -> {});
    }

    /** Returns the same, and tells from any thread what share of the work is done. */
    public List<Table> compareFamilies(List<String> families, DoubleConsumer progress) {
        return checks.compareFamilies(families, true, progress).tables();
    }

    /** Returns what a reader of some tables must know under this model, by the tables' names. */
    public Map<String, String> notes() {
        return checks.notes();
    }

    /**
     * Returns the warning of each check that the fit clearly fails, with a test of whether it bears on a result about
     * some stations.
     */
    public Map<String, Predicate<List<String>>> doubts() {
        Map<String, Predicate<List<String>>> doubts = new HashMap<>();
        CurveCheck.of(model.margins())
                .forEach((warning, missed) -> doubts.put(warning, stations -> !Collections.disjoint(stations, missed)));
        checks.misfits()
                .forEach(misfit -> doubts.put(
                        misfit.warning(),
                        stations -> !stations.isEmpty()
                                && misfit.touches().test(model.stations().positions("stations", stations))));
        return doubts;
    }

    /** Returns a station's flow on the scale of {@link Model#exponential}, where limit sets are drawn. */
    public double exponential(String station, double flow) {
        return model.margins().of(model.position("station", station)).toExponential(flow);
    }

    /** Returns whether another model has the same exceedances and thresholds, so that their AICs can be compared. */
    public boolean sharesExceedancesWith(Model other) {
        return checks.sharesObservationsWith(other.diagnostics().checks);
    }

    private List<Table> all(List<Supplier<Table>> tables) {
        return workers.map(tables.size(), t -> tables.get(t).get());
    }
}
