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
import org.limitset.io.internal.results.Type;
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
                    return new ModelPlots(candidate.outcome().results(), tables).json(candidate.name());
                })));
    }

    public TextTable studies() {
        return Frame.named(comparison.tables(), "studies")
                .layout()
                .text("Study", "study")
                .fixed("Stations", "stations", 0)
                .with("Threshold", Type.TEXT, row -> row.text("threshold") + ", tau " + row.text("tau"))
                .text("Fit", "fit")
                .fixed("Exceedances", "exceedances", 0)
                .fixed("Parameters", "parameters", 0)
                .fixed("nll", "nll", 2)
                .fixed("AIC", "aic", 2)
                .fixed("Above best", "delta_aic", 2)
                .table();
    }

    /** Returns the answers, with those of the same question next to each other. */
    public TextTable answers() {
        Frame all = Frame.named(comparison.tables(), "queries");
        List<Frame> questions = all.groups("question");
        Set<List<Object>> first =
                questions.stream().map(same -> same.rows().get(0)).collect(Collectors.toSet());
        return new Frame(
                        all.columns(),
                        questions.stream().flatMap(same -> same.rows().stream()).toList())
                .layout()
                .text("Query", "name")
                .text("Study", "study")
                .text("Estimator", "estimator")
                .number("Per event", "per_event")
                .number("Return period, years", "return_period")
                .with("Question", Type.TEXT, row -> first.containsAll(row.rows()) ? row.text("question") : "the same")
                .table();
    }
}
