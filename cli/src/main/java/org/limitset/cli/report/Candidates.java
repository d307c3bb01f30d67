package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.PluginInfo;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Outcome;

/** Makes a comparison of fitted models, ranking the families only once for those that would rank them alike. */
public final class Candidates {
    private Candidates() {}

    /** Refuses a family that is not loaded, naming the flag or argument that listed it. */
    public static void requireKnown(Limitset limitset, List<String> families, String place) {
        List<String> known = limitset.plugins().stream()
                .filter(plugin -> plugin.kind().equals("gauge"))
                .map(PluginInfo::name)
                .toList();
        for (String family : families) {
            if (!known.contains(family) && !family.equals(Study.AUTO)) {
                throw InputException.unknown("gauge", family, known).at(place);
            }
        }
    }

    /** Takes a name for each outcome, and the families to rank, or none for all. */
    public static Comparison compare(List<String> names, List<Outcome> outcomes, List<String> families) {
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
                    new Candidate(names.get(candidates.size()), outcome, group, ranking, diagnostics.fullyAcrossTau()));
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
}
