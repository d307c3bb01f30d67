package org.limitset.examples.heldout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.limitset.engine.study.Study;

/** Sets of stations that lie near each other, chosen without looking at their flows. */
final class Neighbours {
    /** A larger network has only so many sets of each size, around stations evenly spaced in its list. */
    private static final int MOST_SETS = 120;

    private final ToDoubleBiFunction<String, String> distance;
    private final List<List<String>> edges;

    private Neighbours(ToDoubleBiFunction<String, String> distance, List<List<String>> edges) {
        this.distance = distance;
        this.edges = edges;
    }

    /** Reads a plain CSV file: of edges if it has two columns, and otherwise of ids with columns lat and lon. */
    static Neighbours read(Path file) throws IOException {
        List<List<String>> rows = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)))
                .toList();
        List<String> headings = rows.get(0);
        List<List<String>> body = rows.subList(1, rows.size());
        if (headings.size() == 2) {
            Graph<String, DefaultEdge> river = new SimpleGraph<>(DefaultEdge.class);
            body.forEach(edge -> Graphs.addEdgeWithVertices(river, edge.get(0), edge.get(1)));
            return new Neighbours(new FloydWarshallShortestPaths<>(river)::getPathWeight, body);
        }
        Map<String, double[]> places = new HashMap<>();
        body.stream()
                .filter(row -> !row.get(headings.indexOf("lat")).isEmpty())
                .forEach(row -> places.put(
                        row.get(0),
                        Stream.of("lat", "lon")
                                .mapToDouble(heading ->
                                        Math.toRadians(Double.parseDouble(row.get(headings.indexOf(heading)))))
                                .toArray()));
        return new Neighbours(
                (a, b) -> {
                    double[] from = places.get(a);
                    double[] to = places.get(b);
                    return from == null || to == null
                            ? Double.POSITIVE_INFINITY
                            : Math.hypot(to[0] - from[0], (to[1] - from[1]) * Math.cos(from[0]));
                },
                List.of());
    }

    /** Returns the default study, on the river if it is known. */
    Study study() {
        Study.Builder study = Study.builder();
        edges.forEach(edge -> study.clique(edge.get(0), edge.get(1)));
        return (edges.isEmpty() ? study.learnTree() : study).build();
    }

    /** Returns the different sets of a station and its nearest others. */
    List<Set<String>> sets(List<String> stations, int size) {
        return sets(stations, size, MOST_SETS);
    }

    /** Returns the same, around at most so many stations. */
    List<Set<String>> sets(List<String> stations, int size, int most) {
        int count = Math.min(stations.size(), most);
        return IntStream.range(0, count)
                .mapToObj(k -> stations.get(k * stations.size() / count))
                .filter(centre -> distance.applyAsDouble(centre, centre) == 0)
                .<Set<String>>map(centre -> stations.stream()
                        .sorted(Comparator.comparingDouble(other -> distance.applyAsDouble(centre, other)))
                        .limit(size)
                        .collect(Collectors.toCollection(TreeSet::new)))
                .distinct()
                .toList();
    }
}
