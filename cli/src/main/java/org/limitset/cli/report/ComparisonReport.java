package org.limitset.cli.report;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;

/**
 * A comparison for people, as a page or as plain text.
 *
 * @param comparison what was compared
 */
public record ComparisonReport(Comparison comparison) {
    public static final String NAME = "compare.html";
    /** How margins are ranked. */
    public static final String MARGINS =
            "Each is fitted to alternate years and judged on the others. The least loss ranks first, and each level should be passed about as often as is due.";

    private static final int TABLES_PRINTED = 40;
    private static final List<String> OVERLAID = List.of("limit-sets", "contours", "radial-fit", "chi");

    public void write(Writer writer) {
        Page.write("compare.jte", this, writer);
    }

    public String plain() {
        StringBuilder text = new StringBuilder();
        Consumer<String> line = words -> text.append(words).append(System.lineSeparator());
        for (Candidate candidate : withMargins()) {
            line.accept("Margins for " + candidate.name());
            line.accept(MARGINS);
            text.append(candidate.marginRanking().plain());
            line.accept("");
        }
        for (Candidate candidate : joint()) {
            FamilyText families = candidate.familyText();
            line.accept("Gauge families for " + candidate.name());
            Map<String, TextTable> rankings = families.tables();
            if (!firstRankedAlike(candidate).equals(candidate.name())) {
                line.accept("The same as for " + firstRankedAlike(candidate) + ".");
                rankings = Map.of();
            } else {
                line.accept(candidate.note("families"));
                families.remarks().forEach(line);
            }
            rankings.entrySet().stream().limit(TABLES_PRINTED).forEach(ranking -> {
                line.accept("");
                line.accept(ranking.getKey());
                text.append(ranking.getValue().plain());
            });
            if (rankings.size() > TABLES_PRINTED) {
                line.accept("and " + (rankings.size() - TABLES_PRINTED) + " more tables, in " + NAME);
            }
            line.accept("");
            line.accept("Estimates, fit and answers across tau for " + candidate.name());
            text.append(candidate.acrossTau().plain());
            candidate.sweepRemarks().forEach(line);
            line.accept("");
        }
        line.accept("Studies");
        text.append(studies().plain());
        comparison.remarks().forEach(line);
        if (!answers().rows().isEmpty()) {
            line.accept("");
            line.accept("Answers");
            text.append(answers().plain());
        }
        return text.toString();
    }

    /** Returns the name of the first study with the same ranking of families, so that it is shown only once. */
    public String firstRankedAlike(Candidate candidate) {
        return comparison.candidates().stream()
                .filter(other -> other.families().equals(candidate.families()))
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Returns the studies that have dependence. */
    public List<Candidate> joint() {
        return comparison.candidates().stream().filter(Candidate::isJoint).toList();
    }

    /** Returns the studies whose margins were ranked, but for those that repeat an earlier one's ranking. */
    public List<Candidate> withMargins() {
        Set<Table> seen = new HashSet<>();
        return comparison.candidates().stream()
                .filter(candidate -> !candidate.margins().rows().isEmpty() && seen.add(candidate.margins()))
                .toList();
    }

    public List<Origin> origins() {
        return comparison.candidates().stream().map(Candidate::origin).toList();
    }

    public String names() {
        return comparison.candidates().stream().map(Candidate::name).collect(Collectors.joining(", "));
    }

    /** Returns what a reader of a table must know under the studies' models. */
    public String note(String table) {
        return comparison.candidates().stream()
                .map(candidate -> candidate.note(table))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
    }

    public String figures() {
        return Page.embedded(Json.object()
                .set("models", Json.array(joint().isEmpty() ? comparison.candidates() : joint(), candidate -> {
                    List<Table> tables = new ArrayList<>(
                            candidate.outcome().model().diagnostics().ofFit());
                    tables.addAll(candidate.outcome().results().tables());
                    tables.removeIf(table -> !OVERLAID.contains(table.name()));
                    tables.add(candidate.sweep());
                    return new ModelPlots(candidate.outcome().model(), tables).json(candidate.name());
                })));
    }

    public TextTable studies() {
        return new TextTable(
                List.of(
                        "Study",
                        "Stations",
                        "Threshold",
                        "Fit",
                        "Exceedances",
                        "Parameters",
                        "nll",
                        "AIC",
                        "Above best"),
                "lrllrrrrr",
                Frame.named(comparison.tables(), "studies")
                        .each()
                        .map(row -> List.of(
                                row.text("study"),
                                row.text("stations"),
                                row.text("threshold") + ", tau " + row.text("tau"),
                                row.text("fit"),
                                row.text("exceedances"),
                                row.text("parameters"),
                                TextTable.fixed(row.number("nll"), 2),
                                TextTable.fixed(row.number("aic"), 2),
                                TextTable.fixed(row.number("delta_aic"), 2)))
                        .toList());
    }

    /** Returns the answers, with those of the same question next to each other. */
    public TextTable answers() {
        return new TextTable(
                List.of("Query", "Study", "Estimator", "Per event", "Return period, years", "Question"),
                "lllrrl",
                Frame.named(comparison.tables(), "queries").groups("question").stream()
                        .flatMap(question -> question.each()
                                .map(row -> answer(
                                        row,
                                        row.rows().get(0).equals(question.rows().get(0)))))
                        .toList());
    }

    private static List<String> answer(Frame row, boolean first) {
        return List.of(
                row.text("name"),
                row.text("study"),
                row.text("estimator"),
                Words.number(row.number("per_event")),
                Double.isNaN(row.number("return_period")) ? "" : Words.number(row.number("return_period")),
                first ? row.text("question") : "the same");
    }
}
