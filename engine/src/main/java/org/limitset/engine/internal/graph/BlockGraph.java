package org.limitset.engine.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;

/**
 * A graph whose biconnected components are all complete.
 *
 * @param size the number of stations
 * @param cliques those components, each in increasing order
 */
public record BlockGraph(int size, List<int[]> cliques) {

    /** Two stations can be joined only if they have values in so many of the same events. */
    public static final int FEWEST_SHARED = 40;

    /** Returns the graph in which all stations are one clique. */
    public static BlockGraph complete(int size) {
        return new BlockGraph(size, List.of(IntStream.range(0, size).toArray()));
    }

    /** Recognises the graph of some edges and cliques. Its cliques keep the order in which they first appear. */
    public static BlockGraph of(Stations stations, List<List<String>> groups) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, stations.size()).forEach(graph::addVertex);
        Map<DefaultEdge, Integer> appearance = new HashMap<>();
        for (List<String> group : groups) {
            pairs(stations.positions("graph", group))
                    .filter(pair -> !graph.containsEdge(pair[0], pair[1]))
                    .forEach(pair -> appearance.put(graph.addEdge(pair[0], pair[1]), appearance.size()));
        }
        int[] isolated = IntStream.range(0, stations.size())
                .filter(j -> graph.degreeOf(j) == 0)
                .toArray();
        if (isolated.length > 0) {
            throw new InputException(
                    "graph: no edge or clique holds station " + Stations.listed(stations.names(isolated))
                            + "; join it to the graph or leave it out of data.stations");
        }
        List<int[]> cliques = new BiconnectivityInspector<>(graph)
                .getBlocks().stream()
                        .sorted(Comparator.comparing(block -> block.edgeSet().stream()
                                .map(appearance::get)
                                .min(Integer::compare)
                                .orElseThrow()))
                        .map(block -> sorted(block.vertexSet()))
                        .toList();
        cliques.forEach(clique -> requireComplete(graph, clique, stations));
        return new BlockGraph(stations.size(), cliques);
    }

    /** Returns its stations and edges, for JGraphT's searches. */
    public Graph<Integer, DefaultEdge> asGraph() {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, size).forEach(graph::addVertex);
        cliques.stream().flatMap(BlockGraph::pairs).forEach(pair -> graph.addEdge(pair[0], pair[1]));
        return graph;
    }

    /** Returns the separate parts, each in increasing order. */
    public List<int[]> parts() {
        UnionFind<Integer> joined =
                new UnionFind<>(IntStream.range(0, size).boxed().collect(Collectors.toSet()));
        cliques.forEach(clique -> Arrays.stream(clique).forEach(j -> joined.union(clique[0], j)));
        return IntStream.range(0, size)
                .boxed()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toSet()))
                .values()
                .stream()
                .map(BlockGraph::sorted)
                .toList();
    }

    /** Warns if there are several parts. */
    public void warnOfParts(Stations stations, Consumer<String> warnings) {
        List<int[]> parts = parts();
        if (parts.size() > 1) {
            warnings.accept("the graph falls into " + parts.size()
                    + " separate parts, which its gauge treats as independent: "
                    + Stations.listed(parts.stream()
                            .map(part -> "{" + Stations.listed(stations.names(part)) + "}")
                            .toList()));
        }
    }

    private static void requireComplete(Graph<Integer, DefaultEdge> graph, int[] block, Stations stations) {
        List<String> missing = pairs(block)
                .filter(pair -> !graph.containsEdge(pair[0], pair[1]))
                .map(pair -> stations.names(pair).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException("graph: stations " + Stations.listed(stations.names(block))
                    + " lie on a cycle but are no clique; remove an edge of the cycle, or add "
                    + Stations.listed(missing));
        }
    }

    /** Returns every pair in a group of stations, in the group's order. */
    public static Stream<int[]> pairs(int[] group) {
        return IntStream.range(0, group.length)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, group.length).mapToObj(b -> new int[] {group[a], group[b]}));
    }

    private static int[] sorted(Set<Integer> stations) {
        return stations.stream().mapToInt(j -> j).sorted().toArray();
    }
}
