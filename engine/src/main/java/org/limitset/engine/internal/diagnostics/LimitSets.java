package org.limitset.engine.internal.diagnostics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Gauge;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueGauge;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** The curves g(x, y) = 1 of the marginal gauges of pairs of stations. */
public final class LimitSets {
    /** Up to this many stations, every pair is given. */
    private static final int FEW_STATIONS = 32;

    private static final int MOST_QUERIED = 8;
    private static final int MOST_PAIRS = 2000;

    private final GraphicalGauge gauge;
    private final List<Map<Integer, CliqueGauge>> neighbours = new ArrayList<>();
    private final Map<Integer, int[]> stepsTowards = new HashMap<>();
    private final Map<Pair, Outline> outlines = new HashMap<>();

    private record Pair(int first, int second) {}

    private LimitSets(GraphicalGauge gauge) {
        this.gauge = gauge;
        IntStream.range(0, gauge.size()).forEach(j -> neighbours.add(new HashMap<>()));
        for (CliqueGauge clique : gauge.cliques()) {
            pairs(clique.stations()).forEach(pair -> {
                neighbours.get(pair.first).put(pair.second, clique);
                neighbours.get(pair.second).put(pair.first, clique);
            });
        }
    }

    /** Returns every pair of a small network; of a large one, the pairs within a query and those within a clique. */
    public static Table of(FittedModel model) {
        Stations stations = model.stations();
        LimitSets sets = new LimitSets(model.distribution().gauges().whole().get());
        Stream<int[]> groups = stations.size() <= FEW_STATIONS
                ? Stream.of(IntStream.range(0, stations.size()).toArray())
                : Stream.concat(
                        model.study().queries().stream()
                                .map(query -> Arrays.stream(stations.positions(query.name(), query.stations()))
                                        .limit(MOST_QUERIED)
                                        .sorted()
                                        .toArray()),
                        sets.gauge.cliques().stream().map(CliqueGauge::stations));
        return new Table(
                "limit-sets",
                List.of("station_x", "station_y", "x", "y"),
                groups.flatMap(LimitSets::pairs)
                        .distinct()
                        .limit(MOST_PAIRS)
                        .sorted(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second))
                        .flatMap(pair -> sets.outline(pair)
                                .corners()
                                .map(corner -> List.<Object>of(
                                        stations.name(pair.first), stations.name(pair.second), corner[0], corner[1])))
                        .toList());
    }

    private Outline outline(Pair pair) {
        Outline outline = outlines.get(pair);
        if (outline == null) {
            outline = trace(pair);
            outlines.put(pair, outline);
        }
        return outline;
    }

    private Outline trace(Pair pair) {
        CliqueGauge clique = neighbours.get(pair.first).get(pair.second);
        if (clique != null) {
            int a = Arrays.binarySearch(clique.stations(), pair.first);
            int b = Arrays.binarySearch(clique.stations(), pair.second);
            Gauge marginal = clique.gauge().marginal(Math.min(a, b), Math.max(a, b));
            return Outline.of((x, y) -> marginal.value(a < b ? new double[] {x, y} : new double[] {y, x}));
        }
        int separator = stepsTowards.computeIfAbsent(pair.first, this::towards)[pair.second];
        return separator < 0
                ? Outline.of(Double::sum)
                : outline(new Pair(pair.first, separator)).then(outline(new Pair(separator, pair.second)));
    }

    /** Returns, for each station, the next on its shortest path to a target, or −1 if there is no path. */
    private int[] towards(int target) {
        int[] next = new int[gauge.size()];
        Arrays.fill(next, -1);
        next[target] = target;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(target)); !queue.isEmpty(); ) {
            int station = queue.remove();
            for (int neighbour : neighbours.get(station).keySet()) {
                if (next[neighbour] < 0) {
                    next[neighbour] = station;
                    queue.add(neighbour);
                }
            }
        }
        return next;
    }

    private static Stream<Pair> pairs(int[] stations) {
        return BlockGraph.pairs(stations).map(pair -> new Pair(pair[0], pair[1]));
    }
}
