package org.limitset.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Outcome;

/**
 * One study of a comparison.
 *
 * @param name what sets it apart from the other studies
 * @param outcome its model and answers
 * @param group shared by the studies whose exceedances and thresholds are the same, counting from 1
 * @param families the gauge families ranked on its cliques
 * @param sweep its estimates across τ
 */
public record Candidate(String name, Outcome outcome, int group, Table families, Table sweep) {

    public Origin origin() {
        return new Origin(outcome.provenance());
    }

    /** Returns a ranking per clique, under a heading that names the clique. */
    public Map<String, TextTable> rankings() {
        Map<String, TextTable> rankings = new LinkedHashMap<>();
        for (Frame clique : Frame.of(families).groups("clique")) {
            CliqueFit own = outcome.model().fit().cliques().get((int) clique.number("clique") - 1);
            rankings.put(
                    clique.text("stations") + ": " + clique.text("exceedances") + " exceedances; the study uses "
                            + own.gauge(),
                    new TextTable(
                            List.of("Rank", "Family", "Parameters", "nll", "AIC", "Above best", "Estimates"),
                            "rlrrrrl",
                            clique.each().map(this::ranked).toList()));
        }
        return rankings;
    }

    public TextTable acrossTau() {
        return SweepText.table(Frame.of(sweep));
    }

    public List<String> sweepRemarks() {
        return SweepText.remarks(Frame.of(sweep));
    }

    private List<String> ranked(Frame row) {
        return List.of(
                TextTable.fixed(row.number("rank"), 0),
                row.text("family"),
                TextTable.fixed(row.number("parameters"), 0),
                TextTable.fixed(row.number("nll"), 2),
                TextTable.fixed(row.number("aic"), 2),
                TextTable.fixed(row.number("delta_aic"), 2),
                Stream.of(
                                row.number("parameters") <= 4 ? row.text("estimates") : "",
                                origin().withoutFolders(row.text("note")))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }
}
