package org.limitset.engine.internal.diagnostics;

import java.util.List;
import java.util.function.Consumer;
import org.limitset.engine.result.Table;

/** What only one kind of model can show of itself. */
public interface ModelChecks {

    /** Returns the threshold r₀ at each event's angle; NaN where it has none. */
    double[] thresholds();

    /** Returns −log P(farther out | beyond the threshold) for each event there: standard exponential if the model holds. */
    double[] residuals();

    /** Returns the tables of its own. */
    List<Table> tables();

    /** Warns of each check that the fit clearly fails. */
    void warn(Consumer<String> warnings);

    /** Returns what is fitted again at other levels of the threshold: everything, or only what is quick. */
    TauSweep.Plan sweep(boolean full);

    /** Ranks gauge families on each clique; with none named, all that take its size. */
    Table rankFamilies(List<String> families);

    /** Returns that ranking, one for the whole network, and the answers under each family. */
    default List<Table> compareFamilies(List<String> families) {
        return List.of(
                rankFamilies(families),
                new Table("network-families", FamilyRow.NETWORK_COLUMNS, List.of()),
                new Table("family-answers", FamilyRow.ANSWER_COLUMNS, List.of()));
    }

    /** Returns whether another model's likelihood is of the same observations, so that their AICs can be compared. */
    boolean sharesObservationsWith(ModelChecks other);
}
