package org.limitset.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.cli.output.Outcome;
import org.limitset.cli.output.RunFiles;
import org.limitset.cli.output.StagedOutput;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;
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

    @Mixin
    private Threads threads = new Threads();

    @Override
    public Integer call() throws IOException {
        Limitset limitset = threads.applyTo(main.limitset());
        LoadedStudy loaded = LoadedStudy.load(limitset, studyFile, data);
        try (StagedOutput output = StagedOutput.in(out, loaded.provenance().paths())) {
            Outcome outcome = analyse(limitset, loaded);
            RunFiles.write(outcome, output);
            output.commit();
            main.out().print(Summary.of(outcome));
            main.out().println("\nResults, tables and report.html are in " + out);
            main.warn(outcome.warnings());
        }
        return 0;
    }

    private Outcome analyse(Limitset limitset, LoadedStudy loaded) {
        Study.Builder overridden = loaded.study().toBuilder();
        if (replicates != null) {
            overridden.bootstrap(loaded.study().bootstrap().withReplicates(replicates));
        }
        if (seed != null) {
            overridden.seed(seed);
        }
        Study study = overridden.build();
        Model model = loaded.fit(limitset, study);
        List<Answer> answers = loaded.naming(
                () -> study.queries().stream().map(model::probability).toList());
        BootstrapPlan plan = study.bootstrap();
        Optional<Bootstrap> bootstrap = plan.replicates() == 0
                ? Optional.empty()
                : Optional.of(loaded.naming(
                        () -> Progress.of(plan.replicates(), main.err(), step -> model.bootstrap(plan, step))));
        List<String> warnings = Stream.of(
                        loaded.warnings(),
                        model.warnings(),
                        answers.stream()
                                .flatMap(answer -> answer.warnings().stream())
                                .toList(),
                        bootstrap.map(Bootstrap::warnings).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
        return new Outcome(model, loaded.flows(), answers, bootstrap, loaded.provenance(), warnings);
    }
}
