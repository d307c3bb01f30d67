package org.limitset.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.AnnualMaxima;
import org.limitset.engine.internal.diagnostics.Autocorrelation;
import org.limitset.engine.internal.diagnostics.DailyRecord;
import org.limitset.engine.internal.diagnostics.LargestEvents;
import org.limitset.engine.internal.diagnostics.LimitSets;
import org.limitset.engine.internal.diagnostics.MarginQuantiles;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.diagnostics.PairDependence;
import org.limitset.engine.internal.diagnostics.Residuals;
import org.limitset.engine.internal.diagnostics.SimulatedTail;
import org.limitset.engine.internal.diagnostics.TauSweep;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/**
 * The numbers that check a model, as tables. They describe its fit to the whole network, whichever estimator answers its
 * queries. None depends on the number of threads.
 */
public final class Diagnostics {
    private final FittedModel model;
    private final Workers workers;

    private final ModelChecks checks;

    Diagnostics(FittedModel model, ModelChecks checks, Workers workers) {
        this.model = model;
        this.workers = workers;
        this.checks = checks;
    }

    void warn(Consumer<String> warnings) {
        checks.warn(warnings);
    }

    double[] thresholds() {
        return checks.thresholds();
    }

    /**
     * Returns the tables named {@code radial-fit}, {@code limit-sets}, {@code simulated-sample}, {@code margin-quantiles}, {@code autocorrelation}, {@code annual-maxima} and {@code return-curves}. The network
     * model adds {@code edge-fit}, {@code pair-chi} and {@code stations-in-flood}.
     */
    public List<Table> ofFit() {
        List<Table> shared = all(List.of(
                () -> new Residuals(checks.residuals()).table(),
                () -> LimitSets.of(model),
                () -> SimulatedTail.of(model),
                () -> MarginQuantiles.of(model),
                () -> Autocorrelation.of(model),
                () -> AnnualMaxima.observed(model),
                () -> AnnualMaxima.fitted(model)));
        return Stream.concat(shared.stream(), checks.tables().stream()).toList();
    }

    /**
     * Returns the tables named {@code daily-sample}, {@code seasons} and {@code hydrograph}, which have no rows for undated
     * data.
     *
     * @param flows those that the model was fitted to
     */
    public List<Table> ofEvents(Flows flows) {
        DailyRecord days = new DailyRecord(model, flows);
        return all(List.of(days::sample, days::seasons, days::hydrograph));
    }

    /**
     * Returns what a map can show, in the tables named {@code dependence} and {@code largest-events}. The first says how
     * often one station of a pair is among its top 2% of events when the other is.
     */
    public List<Table> forMap() {
        return List.of(PairDependence.of(model, workers), LargestEvents.of(model));
    }

    /**
     * Returns the estimates, the fit and the answers at levels τ from 0.75 to 0.95. To stay quick, it leaves out levels or
     * cliques where the data or the model are large, and has a row that says so. So has a refit that fails.
     */
    public Table acrossTau() {
        return new TauSweep(model, checks.sweep(false)).table(workers);
    }

    /** Returns the same with nothing left out, however long that takes. */
    public Table fullyAcrossTau() {
        return new TauSweep(model, checks.sweep(true)).table(workers);
    }

    /**
     * Ranks gauge families on each clique: by their held-out tail score, or under the radial model by AIC on the clique's
     * own exceedances. A family that fails is listed with the reason.
     *
     * @param families their names; or none, for every family that takes the clique's size
     */
    public Table rankFamilies(List<String> families) {
        return checks.rankFamilies(families);
    }

    /**
     * Returns that table, named {@code families}, then {@code network-families}, which ranks them on all cliques at once,
     * and {@code family-answers}, which has the study's queries under each. The last two have no rows under the radial model.
     */
    public List<Table> compareFamilies(List<String> families) {
        return checks.compareFamilies(families);
    }

    /** Returns whether another model has the same exceedances and thresholds, so that their AICs can be compared. */
    public boolean sharesExceedancesWith(Model other) {
        return checks.sharesObservationsWith(other.diagnostics().checks);
    }

    private List<Table> all(List<Supplier<Table>> tables) {
        return workers.map(tables.size(), t -> tables.get(t).get());
    }
}
