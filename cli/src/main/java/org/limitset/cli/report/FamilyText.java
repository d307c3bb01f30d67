package org.limitset.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.io.internal.results.Words;

/** One study's gauge families, ranked, as tables for people. */
public final class FamilyText {
    private final Candidate candidate;
    private final Frame network;

    FamilyText(Candidate candidate) {
        this.candidate = candidate;
        this.network = Frame.named(candidate.families(), "network-families");
    }

    /** Returns each table under its heading: the network's first, and then one per clique. */
    public Map<String, TextTable> tables() {
        Map<String, TextTable> tables = new LinkedHashMap<>();
        List<Frame> cliques = Frame.named(candidate.families(), "families").groups("clique");
        if (!network.rows().isEmpty()) {
            if (cliques.size() > 1) {
                tables.put("The whole network", ranking(network, "Note"));
            }
            Frame answers = Frame.named(candidate.families(), "family-answers");
            answers.groups("name")
                    .forEach(
                            query -> tables.put("The answer to " + query.text("name") + ", by family", answers(query)));
        }
        for (Frame clique : cliques) {
            tables.put(
                    clique.text("stations") + ": " + clique.text("exceedances") + " exceedances; the study uses "
                            + candidate
                                    .outcome()
                                    .model()
                                    .fit()
                                    .cliques()
                                    .get((int) clique.number("clique") - 1)
                                    .gauge(),
                    ranking(clique, "Estimates"));
        }
        return tables;
    }

    /** Says which families the record cannot tell apart, and how far their answers differ. */
    public List<String> remarks() {
        if (network.rows().isEmpty()) {
            return List.of();
        }
        List<String> close = network.each()
                .filter(row -> row.number("delta_score") <= 2 * row.number("delta_score_se") + 0.01)
                .map(row -> row.text("family"))
                .toList();
        if (close.size() == 1) {
            return network.rows().size() == 1
                    ? List.of()
                    : List.of("On the whole network, " + close.get(0)
                            + " leads every other by more than two standard errors.");
        }
        return Stream.concat(
                        Stream.of("On the whole network, these are within two standard errors of the best: "
                                + String.join(", ", close) + "."),
                        Frame.named(candidate.families(), "family-answers")
                                .where("family", close.toArray(String[]::new))
                                .groups("name")
                                .stream()
                                .map(query -> {
                                    DoubleSummaryStatistics range = Arrays.stream(query.numbers("per_event"))
                                            .summaryStatistics();
                                    return "Among them, " + query.text("name") + " runs from "
                                            + Words.number(range.getMin()) + " to " + Words.number(range.getMax())
                                            + " per event.";
                                }))
                .toList();
    }

    private TextTable ranking(Frame rows, String last) {
        return new TextTable(
                        List.of(
                                "Rank",
                                "Family",
                                "Score below best",
                                "Standard error",
                                "Parameters",
                                "nll",
                                "AIC",
                                "AIC above best",
                                last),
                        "rlrrrrrrl",
                        rows.each().map(this::ranked).toList())
                .trimmed();
    }

    private List<String> ranked(Frame row) {
        boolean brief = row.columns().contains("estimates") && row.number("parameters") <= 4;
        return List.of(
                TextTable.fixed(row.number("rank"), 0),
                row.text("family"),
                TextTable.fixed(row.number("delta_score"), 2),
                TextTable.fixed(row.number("delta_score_se"), 2),
                TextTable.fixed(row.number("parameters"), 0),
                TextTable.fixed(row.number("nll"), 2),
                TextTable.fixed(row.number("aic"), 2),
                TextTable.fixed(row.number("delta_aic"), 2),
                Stream.of(brief ? row.text("estimates") : "", candidate.origin().withoutFolders(row.text("note")))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private static TextTable answers(Frame query) {
        return new TextTable(
                        List.of("Family", "Per event", "Return period, years", "Times the study's"),
                        "lrrr",
                        query.each()
                                .map(row -> List.of(
                                        row.text("family"),
                                        Words.number(row.number("per_event")),
                                        Double.isNaN(row.number("return_period"))
                                                ? ""
                                                : Words.number(row.number("return_period")),
                                        Words.number(row.number("ratio"))))
                                .toList())
                .trimmed();
    }
}
