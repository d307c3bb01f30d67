package org.limitset.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.limitset.api.Flows;
import org.limitset.cli.report.RunReport;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;

/** Writes every file of a run. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Outcome outcome, StagedOutput output) throws IOException {
        output.write("results.json", Json.text(ResultsJson.of(outcome)));
        output.write(ModelFile.NAME, Json.text(ModelFile.json(outcome.model(), outcome.provenance())));
        events(outcome.model(), output);
        // Replicates of an earlier run would pass for this one's.
        output.retire(ResultTables.REPLICATES + ".csv");
        for (Table table : ResultTables.of(outcome)) {
            output.write(table);
        }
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

    private static void events(Model model, StagedOutput output) throws IOException {
        Flows events = model.events().flows();
        List<String> headings = new ArrayList<>(events.dates().isEmpty() ? List.of() : List.of("date"));
        headings.addAll(model.events().stations());
        headings.addAll(List.of("radius", "threshold"));
        int stations = events.stations().size();
        double[] radii = model.exponential().radii();
        double[] thresholds = model.thresholds();
        try (CsvOutput csv = new CsvOutput(output.open("events.csv"), headings)) {
            for (int i = 0; i < events.rows(); i++) {
                double[] numbers = new double[stations + 2];
                for (int j = 0; j < stations; j++) {
                    numbers[j] = events.value(i, j);
                }
                numbers[stations] = radii[i];
                numbers[stations + 1] = thresholds[i];
                csv.row(
                        events.dates().isEmpty()
                                ? List.of()
                                : List.of(events.dates().get(i)),
                        numbers);
            }
        }
    }
}
