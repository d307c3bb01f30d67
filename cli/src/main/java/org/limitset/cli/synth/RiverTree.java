package org.limitset.cli.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.limitset.api.InputException;

/** Stations on one river, numbered from the outlet so that each comes after the station it flows into. */
public final class RiverTree {
    private static final int REACH = 8;

    private final List<String> stations;
    private final int[] downstream;

    private RiverTree(List<String> stations, int[] downstream) {
        this.stations = List.copyOf(stations);
        this.downstream = downstream;
    }

    /** Grows a tree in which each station flows into one of the eight before it, so that large rivers are long. */
    public static RiverTree random(int size, RandomGenerator random) {
        String name = "s%0" + Integer.toString(size).length() + "d";
        return new RiverTree(
                IntStream.rangeClosed(1, size)
                        .mapToObj(j -> String.format(Locale.ROOT, name, j))
                        .toList(),
                IntStream.range(0, size)
                        .map(j -> j == 0 ? -1 : j - 1 - random.nextInt(Math.min(j, REACH)))
                        .toArray());
    }

    /** Returns the tree with these edges, each given as upstream and downstream station. */
    static RiverTree of(List<List<String>> edges) {
        Graph<String, DefaultEdge> graph = new DefaultUndirectedGraph<>(DefaultEdge.class);
        edges.forEach(edge -> Graphs.addEdgeWithVertices(graph, edge.get(0), edge.get(1)));
        if (edges.isEmpty() || !GraphTests.isTree(graph)) {
            throw new InputException("the edges must form one tree: join every station to the rest, with no cycle");
        }
        List<String> tributaries = edges.stream().map(edge -> edge.get(0)).toList();
        String outlet = graph.vertexSet().stream()
                .filter(station -> !tributaries.contains(station))
                .findFirst()
                .orElse(tributaries.get(0));
        BreadthFirstIterator<String, DefaultEdge> upriver = new BreadthFirstIterator<>(graph, outlet);
        List<String> stations = new ArrayList<>();
        upriver.forEachRemaining(stations::add);
        return new RiverTree(
                stations,
                stations.stream()
                        .mapToInt(station -> stations.indexOf(upriver.getParent(station)))
                        .toArray());
    }

    /** Returns the stations' names, the outlet first. */
    public List<String> stations() {
        return stations;
    }

    /** Returns the number of stations. */
    public int size() {
        return downstream.length;
    }

    /** Returns the station that this one flows into, or −1 for the outlet. */
    public int downstream(int station) {
        return downstream[station];
    }

    /** Returns the edges, each as upstream and downstream station. */
    public List<List<String>> edges() {
        return IntStream.range(1, size())
                .mapToObj(j -> List.of(stations.get(j), stations.get(downstream[j])))
                .toList();
    }

    /** Returns the number of edges between two stations. */
    public int distance(int a, int b) {
        int edges = 0;
        int low = Math.min(a, b);
        for (int high = Math.max(a, b); high != low; edges++) {
            int next = downstream[high];
            high = Math.max(next, low);
            low = Math.min(next, low);
        }
        return edges;
    }

    /** Returns for each station how many stations drain through it, itself included. */
    int[] catchments() {
        int[] counts = new int[size()];
        for (int j = size() - 1; j >= 0; j--) {
            counts[j]++;
            if (j > 0) {
                counts[downstream[j]] += counts[j];
            }
        }
        return counts;
    }
}
