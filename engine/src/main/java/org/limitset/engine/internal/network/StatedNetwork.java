package org.limitset.engine.internal.network;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.EdgeFamily;
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.edges.Member;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineLearning;

/** The network model whose every parameter a study has fixed. Stations are independent given those between them. */
public final class StatedNetwork {
    /** The chance of one station at that level: about the middle, on a log scale, of the tail that a fit sees. */
    private static final double MATCHED_AT = 0.03;

    private StatedNetwork() {}

    /** Returns the model of a fitting that has no events. */
    public static NetworkModel of(NetworkFitting fitting) {
        BlockGraph graph = fitting.graph();
        List<CliqueEdges> cliques = fitting.workers().map(graph.cliques().size(), c -> stated(fitting, c));
        FirstTree tree = FirstTree.of(
                graph,
                cliques.stream()
                        .flatMap(clique -> strongestTree(clique).stream())
                        .toList());
        Vine vine = VineLearning.learn(
                fitting.events(),
                tree.pairs(),
                tree.densities(cliques, fitting.workers()),
                new StatedLinks(cliques, clique -> true),
                fitting.workers());
        return new NetworkModel(fitting, tree, EdgeFitter.Fit.of(cliques), matched(vine, cliques));
    }

    /**
     * A clique's pairs outside the first tree cannot have their gauge's density exactly. Their links are set, lowest tree
     * first, so that each floods together as often as its gauge says at one level.
     */
    private static Vine matched(Vine vine, List<CliqueEdges> cliques) {
        double[] correlations = vine.correlations().clone();
        List<CliqueEdges> larger =
                cliques.stream().filter(clique -> clique.stations().length > 2).toList();
        Limits above = new Limits(MATCHED_AT, 0);
        for (int l = vine.edges().size(); l < correlations.length; l++) {
            int number = l;
            Structure.Link link = vine.structure().links().get(l);
            larger.stream()
                    .filter(clique -> clique.holds(link.first()) && clique.holds(link.second()))
                    .forEach(clique -> {
                        double due = clique.density(clique.pair(link.first(), link.second()))
                                .probability(above, above);
                        Region both =
                                Region.of(Clause.all(new int[] {link.first(), link.second()}, -Math.log(MATCHED_AT)));
                        double step = 0.5;
                        correlations[number] = 0;
                        for (int halving = 0; halving < 8; halving++, step /= 2) {
                            Vine tried = vine.withCorrelations(correlations.clone());
                            double found = new VineProbabilities(tried, Workers.SERIAL)
                                    .estimate(both)
                                    .probability();
                            correlations[number] += found < due ? step : -step;
                        }
                    });
        }
        return vine.withCorrelations(correlations);
    }

    private static CliqueEdges stated(NetworkFitting fitting, int clique) {
        List<String> names = fitting.names(clique);
        if (fitting.entrants().get(clique).auto()) {
            throw new InputException("there are no data to choose the gauge of " + names
                    + " from; name one, as in gauge: {type: gaussian, fixed: {rho: 0.8}}");
        }
        EdgeFamily gauge = fitting.entrants().get(clique).families().get(0);
        CliqueForm form = gauge.form();
        if (!form.parameters().isEmpty()) {
            throw new InputException("there are no data to fit the gauge of " + names
                    + " to; give values under 'fixed' for "
                    + String.join(
                            ", ",
                            form.parameters().stream().map(Parameter::name).toList()));
        }
        form.requireStandardMargins(form.declaredStart());
        double[] kappas = new double[names.size() * (names.size() - 1) / 2];
        Arrays.fill(kappas, gauge.kappa().orElse(0));
        return CliqueEdges.of(
                fitting.graph().cliques().get(clique),
                names,
                List.of(Member.of(gauge, form.declaredStart(), kappas)),
                false);
    }

    /** Returns the tree of a clique's most dependent pairs, which is the one that a fit would look for. */
    private static List<int[]> strongestTree(CliqueEdges clique) {
        int[] stations = clique.stations();
        return TreeLearning.span(
                        stations.length,
                        (a, b) -> stations.length == 2
                                ? 1
                                : clique.density(clique.pair(stations[a], stations[b]))
                                        .correlation())
                .stream()
                .map(edge -> new int[] {stations[edge[0]], stations[edge[1]]})
                .toList();
    }
}
