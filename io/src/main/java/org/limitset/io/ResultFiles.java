package org.limitset.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.EstimateFiles;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.text.StagedOutput;

/** The results of a model as the files that {@code limitset run} writes. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes results.json, model.json and the tables of events and estimates, for the model's own study. If the study
     * asks for replicates, they are run first.
     */
    public static void write(Limitset limitset, Model model, Path folder) throws IOException {
        try (StagedOutput output = StagedOutput.in(folder, List.of())) {
            Results results = Results.of(
                    model,
                    Ask.by(model, model.study()),
                    model.study().bootstrap().replicates(),
                    Watcher.NONE);
            EstimateFiles.write(
                    Outcome.of(results, model.events().flows(), Provenance.of(limitset), List.of()), output);
            output.commit();
        }
    }

    /** Writes tables, such as a model's diagnostics, each as a CSV file of its own name. */
    public static void write(List<Table> tables, Path folder) throws IOException {
        try (StagedOutput output = StagedOutput.in(folder, List.of())) {
            for (Table table : tables) {
                output.write(table);
            }
            output.commit();
        }
    }
}
