package org.limitset.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.limitset.cli.report.Comparison;
import org.limitset.cli.report.ComparisonReport;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.StagedOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The {@code compare} command. */
@Command(
        name = "compare",
        description =
                "Ranks margins and gauge families, shows how answers move with the family and with tau, and sets studies side by side.")
final class CompareCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "STUDY", arity = "1..*", description = "One or more study files.")
    private List<Path> studyFiles = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the outputs go (default: out).")
    private Path out = Path.of("out");

    @Option(
            names = "--families",
            paramLabel = "NAME",
            split = ",",
            description = "The gauge families to rank (default: all that take the clique's size).")
    private List<String> families = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Mixin
    private Threads threads = new Threads();

    @Override
    public Integer call() throws IOException {
        Limitset limitset = threads.applyTo(main.limitset());
        Comparison.requireKnown(limitset, families, "--families");
        List<LoadedStudy> studies = studyFiles.stream()
                .map(file -> LoadedStudy.load(limitset, file, List.of()))
                .toList();
        List<Path> inputs = studies.stream()
                .flatMap(study -> study.provenance().paths().stream())
                .toList();
        try (StagedOutput output = StagedOutput.in(out, inputs)) {
            Comparison comparison = Comparison.of(
                    IntStream.range(0, studies.size()).mapToObj(this::name).toList(),
                    studies.stream().map(study -> outcome(limitset, study)).toList(),
                    families,
                    new Progress(main.err()));
            ComparisonReport report = new ComparisonReport(comparison);
            for (Table table : comparison.tables()) {
                output.write(new Table("compare-" + table.name(), table.columns(), table.rows()));
            }
            try (Writer writer = output.open(ComparisonReport.NAME)) {
                report.write(writer);
            }
            output.commit();
            main.out()
                    .print(
                            json
                                    ? Json.text(comparison.json())
                                    : report.plain() + "\nTables and " + ComparisonReport.NAME + " are in " + out
                                            + "\n");
            main.warn(comparison.warnings());
        }
        return 0;
    }

    private Outcome outcome(Limitset limitset, LoadedStudy loaded) {
        Study study = loaded.study().toBuilder().bootstrap(BootstrapPlan.NONE).build();
        return loaded.analyse(limitset, study, Comparison::asks, main.err());
    }

    /** Returns a study's file name, with its place on the command line if another has the same name. */
    private String name(int study) {
        List<String> names = studyFiles.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
        String name = names.get(study);
        return Collections.frequency(names, name) == 1 ? name : name + " (" + (study + 1) + ")";
    }
}
