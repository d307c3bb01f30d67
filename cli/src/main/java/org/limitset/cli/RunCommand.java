package org.limitset.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.limitset.cli.output.RunFiles;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Limitset;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.text.StagedOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The {@code run} command. */
@Command(name = "run", description = "Fits a study, prints its answers, and writes results, tables and a report.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "STUDY", description = "The study file.")
    private Path studyFile;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the outputs go (default: out).")
    private Path out = Path.of("out");

    @Option(
            names = "--data",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Files, folders or globs to read instead of the study's.")
    private List<String> data = new ArrayList<>();

    @Option(names = "--replicates", paramLabel = "N", description = "Bootstrap replicates, instead of the study's.")
    private @Nullable Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The seed, instead of the study's.")
    private @Nullable Long seed;

    @Option(
            names = "--across-tau",
            description = "Refit at five levels tau of the threshold, to show how the answers move.")
    private boolean acrossTau;

    @Mixin
    private Threads threads = new Threads();

    @Override
    public Integer call() throws IOException {
        Limitset limitset = threads.applyTo(main.limitset());
        LoadedStudy loaded = LoadedStudy.load(limitset, studyFile, data);
        try (StagedOutput output = StagedOutput.in(out, loaded.provenance().paths())) {
            Outcome outcome = loaded.analyse(
                    limitset, overridden(loaded.study()), model -> Ask.by(model, model.study()), main.err());
            RunFiles.write(outcome, loaded.places(), acrossTau, new Progress(main.err()), output);
            output.commit();
            main.out().print(Summary.of(outcome));
            main.out().println("\nResults, tables and report.html are in " + out);
            main.warn(outcome.warnings());
        }
        return 0;
    }

    private Study overridden(Study study) {
        Study.Builder overridden = study.toBuilder();
        if (replicates != null) {
            overridden.bootstrap(study.bootstrap().withReplicates(replicates));
        }
        if (seed != null) {
            overridden.seed(seed);
        }
        return overridden.build();
    }
}
