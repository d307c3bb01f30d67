package org.limitset.engine.internal.diagnostics;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.limitset.engine.internal.graph.BlockGraph;

/** The ways from one station to others, along the graph's edges. */
public final class Routes {
    private final Graph<Integer, DefaultEdge> graph;

    public Routes(BlockGraph blocks) {
        this.graph = blocks.asGraph();
    }

    /** Returns the other stations of a station's part of the graph, the nearest first. */
    public IntStream nearest(int station) {
        return Streams.stream(new BreadthFirstIterator<>(graph, station))
                .skip(1)
                .mapToInt(j -> j);
    }

    /** Returns the stations of the shortest path with its ends, or none between separate parts. */
    public List<Integer> path(int from, int to) {
        return Optional.ofNullable(BidirectionalDijkstraShortestPath.findPathBetween(graph, from, to))
                .map(GraphPath::getVertexList)
                .orElse(List.of());
    }
}
