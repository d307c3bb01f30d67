package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.PluginInfo;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Watcher;

/** Makes a comparison of fitted models. */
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
        return compare(names, outcomes, families, Watcher.NONE);
    }

    /** Does the same, and shows its progress. */
    public static Comparison compare(
            List<String> names, List<Outcome> outcomes, List<String> families, Watcher watcher) {
        List<Candidate> candidates = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Diagnostics diagnostics = outcome.model().diagnostics();
            int group = candidates.stream()
                    .filter(other ->
                            diagnostics.sharesExceedancesWith(other.outcome().model()))
                    .mapToInt(Candidate::group)
                    .findFirst()
                    .orElse(1
                            + candidates.stream()
                                    .mapToInt(Candidate::group)
                                    .max()
                                    .orElse(0));
            candidates.add(new Candidate(
                    names.get(candidates.size()),
                    outcome,
                    group,
                    Shares.watched(watcher, "families", done -> diagnostics.compareFamilies(families, done)),
                    Shares.watched(
                            watcher,
                            "across tau",
                            done -> diagnostics.acrossTau(
                                    outcome.model().isJoint() ? Diagnostics.Refits.ALL : Diagnostics.Refits.ROUTINE,
                                    done)),
                    diagnostics.rankMargins()));
        }
        return new Comparison(candidates);
    }
}
