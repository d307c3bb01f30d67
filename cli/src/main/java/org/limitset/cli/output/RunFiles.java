package org.limitset.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.limitset.cli.report.RunReport;
import org.limitset.cli.report.Shares;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.EstimateFiles;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.text.StagedOutput;

/** Writes every file of a run. */
public final class RunFiles {
    /** Tables that not every run writes, so that an earlier run's would pass for this one's. */
    private static final List<String> OPTIONAL =
            List.of("edge-fit", "pair-chi", "stations-in-flood", "dependence", "largest-events");

    private RunFiles() {}

    public static void write(Outcome outcome, List<Locations.Place> places, StagedOutput output) throws IOException {
        write(outcome, places, false, Watcher.NONE, output);
    }

    /** Takes whether to refit at every level τ, and who shows the progress of that. */
    public static void write(
            Outcome outcome, List<Locations.Place> places, boolean acrossTau, Watcher watcher, StagedOutput output)
            throws IOException {
        Diagnostics.Refits refits = acrossTau ? Diagnostics.Refits.ALL : Diagnostics.Refits.ROUTINE;
        EstimateFiles.write(outcome, output);
        for (String name : OPTIONAL) {
            output.retire(name + ".csv");
        }
        try (Writer writer = output.open(RunReport.NAME)) {
            for (Table table : report(outcome, places, refits, watcher, writer)) {
                output.write(table);
            }
        }
    }

    /** Writes the report, and returns the checks of the fit that it plots. */
    public static List<Table> report(Outcome outcome, List<Locations.Place> places, Writer writer) {
        return report(outcome, places, Diagnostics.Refits.ROUTINE, Watcher.NONE, writer);
    }

    private static List<Table> report(
            Outcome outcome, List<Locations.Place> places, Diagnostics.Refits refits, Watcher watcher, Writer writer) {
        Diagnostics diagnostics = outcome.model().diagnostics();
        List<Table> checks = new ArrayList<>(diagnostics.ofFit());
        checks.addAll(diagnostics.ofEvents(outcome.flows()));
        checks.add(Shares.watched(watcher, "across tau", done -> diagnostics.acrossTau(refits, done)));
        Set<String> stations = Set.copyOf(outcome.model().events().stations());
        List<Locations.Place> mapped = places.stream()
                .filter(place -> stations.contains(place.station()))
                .toList();
        if (!mapped.isEmpty() && stations.size() > 1) {
            checks.addAll(diagnostics.forMap());
        }
        new RunReport(outcome, checks, mapped).write(writer);
        return checks;
    }
}
