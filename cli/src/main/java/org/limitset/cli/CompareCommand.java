package org.limitset.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.limitset.api.InputException;
import org.limitset.cli.report.Candidate;
import org.limitset.cli.report.Comparison;
import org.limitset.cli.report.ComparisonReport;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.PluginInfo;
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
                "Ranks gauge families, shows how answers move with the family and with tau, and sets studies side by side.")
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
        requireKnownFamilies(limitset);
        List<LoadedStudy> studies = studyFiles.stream()
                .map(file -> LoadedStudy.load(limitset, file, List.of()))
                .toList();
        List<Path> inputs = studies.stream()
                .flatMap(study -> study.provenance().paths().stream())
                .toList();
        try (StagedOutput output = StagedOutput.in(out, inputs)) {
            Comparison comparison = compare(
                    studies.stream().map(study -> outcome(limitset, study)).toList());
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

    private void requireKnownFamilies(Limitset limitset) {
        List<String> known = limitset.plugins().stream()
                .filter(plugin -> plugin.kind().equals("gauge"))
                .map(PluginInfo::name)
                .toList();
        for (String family : families) {
            if (!known.contains(family) && !family.equals(Study.AUTO)) {
                throw InputException.unknown("gauge", family, known).at("--families");
            }
        }
    }

    private Outcome outcome(Limitset limitset, LoadedStudy loaded) {
        return loaded.analyse(
                limitset,
                loaded.study().toBuilder().bootstrap(BootstrapPlan.NONE).build(),
                main.err());
    }

    private Comparison compare(List<Outcome> outcomes) {
        List<Candidate> candidates = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Model model = outcome.model();
            Diagnostics diagnostics = model.diagnostics();
            List<Candidate> alike = candidates.stream()
                    .filter(other ->
                            diagnostics.sharesExceedancesWith(other.outcome().model()))
                    .toList();
            int group = alike.isEmpty()
                    ? 1 + candidates.stream().mapToInt(Candidate::group).max().orElse(0)
                    : alike.get(0).group();
            List<Table> ranking = alike.stream()
                    .filter(other -> rankingInputs(other.outcome().model()).equals(rankingInputs(model)))
                    .map(Candidate::families)
                    .findFirst()
                    .orElseGet(() -> diagnostics.compareFamilies(families));
            candidates.add(
                    new Candidate(name(candidates.size()), outcome, group, ranking, diagnostics.fullyAcrossTau()));
        }
        return new Comparison(candidates);
    }

    /** Studies of the same events that agree in these have the same ranking. The network model's depends on them all. */
    private static List<Object> rankingInputs(Model model) {
        return model.network().isPresent()
                ? List.of(model.study())
                : List.of(
                        model.fit().cliques().stream()
                                .map(clique -> clique.gauge().options())
                                .toList(),
                        model.fit().cliques().stream().map(CliqueFit::stations).toList(),
                        model.fit().threshold(),
                        model.study().tau(),
                        model.study().shape(),
                        model.study().optimiser());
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
