package org.limitset.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** χ of pairs: how often one station is among its top 2% of events when the other is. */
public final class PairDependence {
    private static final double U = 0.98;

    /** Beyond so many stations, pairs whose χ is weak both in the record and in the model are left out. */
    private static final int FEW_STATIONS = 60;

    private static final double WEAK = 0.1;

    /** Beyond so many, each station is paired only with its nearest, so that the table grows as the network does. */
    private static final int MANY_STATIONS = 1000;

    private static final int NEAREST = 60;

    private PairDependence() {}

    /** Returns the model's on each edge of the graph, and whether the edge was learnt and not given by the study. */
    public static Table ofEdges(FittedModel model, Workers workers) {
        Set<Set<String>> given = new HashSet<>();
        model.study()
                .graph()
                .forEach(group -> group.forEach(a -> group.forEach(b -> given.add(new HashSet<>(List.of(a, b))))));
        List<int[]> edges =
                model.graph().cliques().stream().flatMap(BlockGraph::pairs).toList();
        return new Table(
                "graph-edges", List.of("station_x", "station_y", "chi", "learnt"), workers.map(edges.size(), e -> {
                    List<String> ends = model.stations().names(edges.get(e));
                    double both = model.distribution()
                            .estimateCurve(edges.get(e), new double[] {-Math.log1p(-U)})
                            .get(0)
                            .probability();
                    return List.of(
                            ends.get(0),
                            ends.get(1),
                            Math.min(1, both / (1 - U)),
                            given.contains(Set.copyOf(ends)) ? 0 : 1);
                }));
    }

    /** Returns the record's and a simulation's, for all pairs. */
    public static Table of(FittedModel model, InFlood modelled, Workers workers) {
        InFlood observed = InFlood.observed(model.margins().exponential());
        int size = model.stations().size();
        IntFunction<IntStream> partners =
                size > MANY_STATIONS ? nearest(model.graph()) : first -> IntStream.range(first + 1, size);
        List<List<List<Object>>> rows = workers.map(size, first -> {
            List<List<Object>> own = new ArrayList<>();
            partners.apply(first).forEach(second -> {
                double seen = observed.chi(U, first, second);
                double due = modelled.chi(U, first, second);
                if (size <= FEW_STATIONS || !(seen < WEAK && due < WEAK)) {
                    own.add(List.of(
                            model.stations().name(first), model.stations().name(second), seen, due));
                }
            });
            return own;
        });
        return new Table(
                "dependence",
                List.of("station_x", "station_y", "observed", "modelled"),
                rows.stream().flatMap(List::stream).toList());
    }

    /** Lists each pair once, under its first station. */
    private static IntFunction<IntStream> nearest(BlockGraph graph) {
        Routes routes = new Routes(graph);
        List<SortedSet<Integer>> later = Stream.<SortedSet<Integer>>generate(TreeSet::new)
                .limit(graph.size())
                .toList();
        IntStream.range(0, graph.size())
                .forEach(a -> routes.nearest(a)
                        .limit(NEAREST)
                        .forEach(b -> later.get(Math.min(a, b)).add(Math.max(a, b))));
        return first -> later.get(first).stream().mapToInt(j -> j);
    }
}
