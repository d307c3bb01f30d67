package org.limitset.engine.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limitset.engine.internal.distribution.Doubt;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.result.CliqueFit;

/** Reasons to doubt an answer of the network model. */
final class NetworkDoubts {

    /** In the accuracy study, the two estimates of a sound model are seldom farther apart than this. */
    private static final double WIDE_GAP = 5;

    /** With fewer events behind it, the focused estimate is no second opinion. */
    private static final double FEW_EVENTS = 5;

    private NetworkDoubts() {}

    static List<String> of(
            Region region, Estimate estimate, Estimate focused, BlockGraph graph, List<CliqueEdges> cliques) {
        List<String> doubts = new ArrayList<>();
        estimate.roughness().ifPresent(doubts::add);
        double ratio = estimate.probability() / focused.probability();
        // Where the focused estimator's own two tails are far apart, it may be anywhere between them.
        double allowed = Math.max(WIDE_GAP, Math.sqrt(focused.spread()));
        if (focused.effectiveAngles() >= FEW_EVENTS
                && focused.probability() > 0
                && Math.max(ratio, 1 / ratio) > allowed) {
            doubts.add("has estimates that differ widely: the model's is "
                    + Doubt.comparison(estimate.probability(), focused.probability())
                    + " than the focused check; " + cause(region.stations(), graph, cliques));
        }
        return doubts;
    }

    private static String cause(int[] stations, BlockGraph graph, List<CliqueEdges> cliques) {
        if (graph.parts().stream()
                .noneMatch(part -> Arrays.stream(stations).allMatch(j -> Arrays.binarySearch(part, j) >= 0))) {
            return "the likely cause is the graph, whose separate parts are taken for independent; join them, or try 'parts: linked'";
        }
        Optional<CliqueEdges> named = cliques.stream()
                .filter(clique -> !clique.chosen() && Arrays.stream(stations).anyMatch(clique::holds))
                .findFirst();
        if (named.isPresent()) {
            CliqueFit fit = named.get().fit();
            return "the likely cause is the gauge, '" + fit.gauge().type() + "'"
                    + (fit.fixed().isEmpty() ? "" : " with " + String.join(", ", fit.fixed()) + " fixed")
                    + "; try 'gauge: auto', or rank others with 'compare'";
        }
        return cliques.stream().anyMatch(clique -> Arrays.stream(stations).allMatch(clique::holds))
                ? "the likely cause is the gauge: the network's tail shape may not suit these stations; name one under 'gauges'"
                : "the likely cause is the graph, which joins these stations only through others; an edge between them, "
                        + "or a study of them alone, would tell";
    }
}
