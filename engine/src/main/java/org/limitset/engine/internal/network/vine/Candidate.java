package org.limitset.engine.internal.network.vine;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * A link that a tree might take.
 *
 * @param weight that of the events behind it
 * @param gain the log-likelihood that it gains by being a t and not a Gaussian copula
 */
record Candidate(Structure.Link link, double correlation, double weight, double gain, boolean isStated) {
    /** Returns the sampling variance of a correlation that is truly 0. */
    private double noise() {
        return 1 / (3 + weight);
    }

    /** Returns the spanning tree of the stated and then the strongest candidates, in their own order. */
    static List<Candidate> spanning(List<Candidate> candidates) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        for (int c = 0; c < candidates.size(); c++) {
            Candidate each = candidates.get(c);
            Graphs.addAllVertices(graph, List.of(each.link.firstInput() / 2, each.link.secondInput() / 2));
            graph.addEdge(each.link.firstInput() / 2, each.link.secondInput() / 2, c);
            graph.setEdgeWeight(c, (each.isStated ? -1 : 0) - Math.abs(each.correlation));
        }
        return new KruskalMinimumSpanningTree<>(graph)
                .getSpanningTree().getEdges().stream()
                        .sorted()
                        .map(candidates::get)
                        .toList();
    }

    /**
     * Returns the log-likelihood that correlations gain if they are normal about 0, with a fitted spread, and not all 0. It
     * takes every candidate, since the chosen ones are strong by choice.
     */
    static double evidence(List<Candidate> candidates) {
        double ratio = candidates.stream()
                .mapToDouble(each -> each.correlation * each.correlation / each.noise())
                .average()
                .orElse(0);
        return ratio > 1 ? candidates.size() * (ratio - 1 - Math.log(ratio)) / 2 : 0;
    }

    /** Shrinks a tree's correlations toward 0, by the share of their mean square that sampling explains. */
    static double[] shrunk(List<Candidate> tree) {
        double signal = tree.stream()
                .mapToDouble(each -> each.correlation * each.correlation - each.noise())
                .average()
                .orElse(0);
        return tree.stream()
                .mapToDouble(each -> each.isStated
                        ? each.correlation
                        : signal > 0 ? each.correlation * signal / (signal + each.noise()) : 0)
                .toArray();
    }
}
