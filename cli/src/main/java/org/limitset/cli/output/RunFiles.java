package org.limitset.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.limitset.cli.report.RunReport;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.EstimateFiles;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.text.StagedOutput;

/** Writes every file of a run. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Outcome outcome, StagedOutput output) throws IOException {
        EstimateFiles.write(outcome, output);
        Diagnostics diagnostics = outcome.model().diagnostics();
        List<Table> checks = new ArrayList<>(diagnostics.ofFit());
        checks.addAll(diagnostics.ofEvents(outcome.flows()));
        checks.add(diagnostics.acrossTau());
        for (Table table : checks) {
            output.write(table);
        }
        try (Writer writer = output.open(RunReport.NAME)) {
            new RunReport(outcome, checks).write(writer);
        }
    }
}
