package org.limitset.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.CliqueFit;
import org.limitset.io.internal.results.Type;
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
        List<CliqueFit> own = candidate.outcome().model().fit().cliques();
        for (Frame clique : cliques) {
            PluginSpec gauge = own.get((int) clique.number("clique") - 1).gauge();
            tables.put(
                    clique.text("stations") + ": " + clique.text("exceedances") + " exceedances; the study uses "
                            + gauge,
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
        return rows.layout()
                .fixed("Rank", "rank", 0)
                .text("Family", "family")
                .fixed("Score below best", "delta_score", 2)
                .fixed("Standard error", "delta_score_se", 2)
                .fixed("Parameters", "parameters", 0)
                .fixed("nll", "nll", 2)
                .fixed("AIC", "aic", 2)
                .fixed("AIC above best", "delta_aic", 2)
                .with(last, Type.TEXT, this::remark)
                .table();
    }

    private String remark(Frame row) {
        boolean brief = row.columns().contains("estimates") && row.number("parameters") <= 4;
        return Stream.of(brief ? row.text("estimates") : "", candidate.origin().withoutFolders(row.text("note")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static TextTable answers(Frame query) {
        return query.layout()
                .text("Family", "family")
                .number("Per event", "per_event")
                .number("Return period, years", "return_period")
                .number("Times the study's", "ratio")
                .table();
    }
}
