package org.limitset.io.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.text.CsvOutput;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.StagedOutput;

/** Writes results.json, model.json, the events and the tables of estimates. */
public final class EstimateFiles {
    private EstimateFiles() {}

    public static void write(Outcome outcome, StagedOutput output) throws IOException {
        try (Writer writer = output.open("results.json")) {
            Json.write(ResultsJson.of(outcome), writer);
        }
        try (Writer writer = output.open(ModelJson.NAME)) {
            Json.write(ModelJson.json(outcome.model(), outcome.provenance()), writer);
        }
        events(outcome.model(), output);
        // Replicates of an earlier run would pass for this one's.
        output.retire(Outcome.REPLICATES + ".csv");
        for (Table table : outcome.tables()) {
            output.write(table);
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
