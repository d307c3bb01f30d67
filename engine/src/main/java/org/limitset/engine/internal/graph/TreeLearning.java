package org.limitset.engine.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.limitset.api.Points;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.Workers;

/**
 * The maximum spanning tree of pairwise tail dependence. That is measured as the correlation of √max(x − log 2, 0) on
 * exponential margins: it ignores how low flows go together, and is far less noisy than counting joint exceedances.
 */
public final class TreeLearning {
    private TreeLearning() {}

    public static BlockGraph learn(Points events, Workers workers) {
        int size = events.dimension();
        double[][] tails = new double[size][];
        Arrays.setAll(
                tails,
                j -> Correlation.standardised(Arrays.stream(events.column(j))
                        .map(x -> Math.sqrt(Math.max(x - Math.log(2), 0)))
                        .toArray()));
        List<double[]> dependence = workers.map(
                size,
                j -> IntStream.range(0, j)
                        .mapToDouble(k -> Correlation.of(tails[j], tails[k], 0))
                        .toArray());
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int j = 0; j < size; j++) {
            graph.addVertex(j);
            for (int k = 0; k < j; k++) {
                graph.setEdgeWeight(graph.addEdge(k, j), -dependence.get(j)[k]);
            }
        }
        return new BlockGraph(
                size,
                new KruskalMinimumSpanningTree<>(graph)
                        .getSpanningTree().getEdges().stream()
                                .map(edge -> new int[] {graph.getEdgeSource(edge), graph.getEdgeTarget(edge)})
                                .sorted(Arrays::compare)
                                .toList());
    }
}
