package org.limitset.cli.report;

import java.util.List;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Outcome;

/**
 * One study of a comparison.
 *
 * @param name what sets it apart from the other studies
 * @param outcome its model and answers
 * @param group shared by the studies whose exceedances and thresholds are the same, counting from 1
 * @param families the tables that compare its gauge families
 * @param sweep its estimates across τ
 * @param margins the families of margins, ranked on its years
 */
public record Candidate(String name, Outcome outcome, int group, List<Table> families, Table sweep, Table margins) {

    public Origin origin() {
        return new Origin(outcome.provenance());
    }

    /** Returns what a reader of a table must know under this study's model, or nothing. */
    public String note(String table) {
        return outcome.model().diagnostics().notes().getOrDefault(table, "");
    }

    public FamilyText familyText() {
        return new FamilyText(this);
    }

    /** Returns whether it has any dependence to compare. */
    public boolean isJoint() {
        return outcome.model().isJoint();
    }

    /** Returns the margins from the best down; no rows if too few years could be held out. */
    public TextTable marginRanking() {
        return Frame.of(margins)
                .layout()
                .text("Margin", "family")
                .fixed("Loss over best", "loss", 3)
                .fixed("Station-years", "station_years", 0)
                .fixed("2-year passed / due", "passed_2", 2)
                .fixed("10-year", "passed_10", 2)
                .fixed("100-year", "passed_100", 2)
                .table();
    }

    public TextTable acrossTau() {
        return SweepText.table(Frame.of(sweep));
    }

    public List<String> sweepRemarks() {
        return SweepText.remarks(Frame.of(sweep));
    }
}
