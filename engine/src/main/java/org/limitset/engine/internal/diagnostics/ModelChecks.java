package org.limitset.engine.internal.diagnostics;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.result.Table;

/** What only one kind of model can show of itself. Nothing is worked out until it is asked for. */
public interface ModelChecks {

    /** Returns the threshold r₀ at each event's angle; NaN where it has none. */
    double[] thresholds();

    /** Returns −log P(farther out | beyond the threshold) for each event there: standard exponential if the model holds. */
    double[] residuals();

    /** Returns a simulation from the model. */
    InFlood simulated();

    /** Returns the tables of its own. */
    List<Table> tables();

    /** See {@link Diagnostics#notes}. */
    Map<String, String> notes();

    /** Returns the checks that the fit clearly fails. */
    List<Misfit> misfits();

    /** Returns what is fitted again at other levels of the threshold. */
    TauSweep.Plan sweep(Diagnostics.Refits refits);

    /**
     * Ranks gauge families; with none named, all that take a clique's size.
     *
     * @param answered whether the study's queries are wanted under each too
     */
    FamilyTables compareFamilies(List<String> families, boolean answered, DoubleConsumer progress);

    /** Returns whether another model's likelihood is of the same observations, so that their AICs can be compared. */
    boolean sharesObservationsWith(ModelChecks other);

    /**
     * A check that the fit clearly fails.
     *
     * @param warning what the user is told
     * @param touches whether it bears on a result about some stations
     */
    record Misfit(String warning, Predicate<int[]> touches) {}
}
