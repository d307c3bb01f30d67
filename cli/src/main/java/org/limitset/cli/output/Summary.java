package org.limitset.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.limitset.cli.report.FitSteps;
import org.limitset.cli.report.PlainAnswer;
import org.limitset.cli.report.TextTable;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Keyword;

/** What {@code run} and {@code query} print: the answers, and then how they were found. */
public final class Summary {

    private static final int FILES_SHOWN = 4;
    private static final int LEVELS_SHOWN = 8;

    private Summary() {}

    public static String of(Outcome outcome) {
        return of(outcome, "--replicates 1000");
    }

    /** Takes what to do for intervals, which is not the same in Python and R. */
    public static String of(Outcome outcome, String forIntervals) {
        Model model = outcome.model();
        Floods floods = outcome.floods();
        List<String> parts = new ArrayList<>();
        outcome.findings().forEach(finding -> parts.add(of(finding)));
        for (int design = 0; design < floods.designs().size(); design++) {
            parts.add(FloodText.design(floods, design));
        }
        if (!floods.levels().isEmpty()) {
            parts.add(FloodText.levels(floods, outcome.stationsAskedAbout()));
        }
        if (!floods.totals().isEmpty()) {
            parts.add(FloodText.totals(floods, model));
        }
        outcome.scenarios()
                .forEach(summary -> parts.add("Scenario '" + summary.scenario().name() + "': "
                        + FloodText.scenario(summary, model.events(), "in scenarios.csv")));
        outcome.footprints().forEach(footprint -> parts.add(FloodText.footprint(footprint)));
        boolean answered = !parts.isEmpty();
        parts.add(fit(outcome));
        if (outcome.bootstrap().isEmpty() && answered) {
            parts.add(
                    "These are estimates without intervals; " + forIntervals + " adds them." + System.lineSeparator());
        }
        return String.join(System.lineSeparator(), parts);
    }

    public static String of(Finding finding) {
        Answer answer = finding.answer();
        StringBuilder text = new StringBuilder(answer.name() + ": " + finding.question() + System.lineSeparator());
        BiConsumer<String, String> line = (label, value) -> text.append(String.format("  %-18s  %s%n", label, value));
        if (!Double.isNaN(answer.annual())) {
            line.accept("return period", finding.returnPeriod().text(Words::number) + " years");
            line.accept("annual probability", finding.annual().text(Words::number));
        }
        line.accept(
                finding.query().given().isEmpty() ? "per event" : "probability",
                finding.perEvent().text(Words::number));
        List<ReturnLevel> levels = answer.levels();
        levels.stream()
                .limit(LEVELS_SHOWN)
                .forEach(level ->
                        line.accept("level at " + level.station(), Words.level(level, finding.unit(level.station()))));
        if (levels.size() > LEVELS_SHOWN) {
            line.accept("", "and " + (levels.size() - LEVELS_SHOWN) + " more levels");
        }
        line.accept(
                "estimator",
                Keyword.of(answer.estimator())
                        + (answer.estimator() == Study.Estimator.NETWORK
                                ? ""
                                : String.format(Locale.ROOT, ", on %.0f effective angles", answer.effectiveAngles()))
                        + (answer.warnings().isEmpty() ? "" : "; see the warnings"));
        new PlainAnswer(finding).check().ifPresent(check -> line.accept("check", check + ", by the focused estimator"));
        finding.note().ifPresent(note -> text.append("  " + note + System.lineSeparator()));
        return text.toString();
    }

    private static String fit(Outcome outcome) {
        List<String> files = outcome.provenance().inputs().stream()
                .filter(Provenance.Input::holdsFlows)
                .map(Provenance.Input::name)
                .toList();
        StringBuilder text = new StringBuilder();
        BiConsumer<String, String> line = (label, value) -> text.append(String.format("%-10s %s%n", label, value));
        line.accept("Data", files.size() > FILES_SHOWN ? files.size() + " files" : String.join(", ", files));
        FitSteps.of(outcome).forEach(line);
        TextTable parameters = FitSteps.parameters(outcome);
        if (!parameters.rows().isEmpty()) {
            text.append(FloodText.cut(parameters, "in parameters.csv"));
        }
        String together = FitSteps.jointExtremes(outcome.model());
        if (!together.isEmpty()) {
            line.accept("Can be extreme together:", together);
        }
        return text.toString();
    }
}
