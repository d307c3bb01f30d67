package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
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
    private final Routes routes;
    private final Map<Pair, CliqueGauge> edges = new HashMap<>();
    private final Map<Pair, Outline> outlines = new HashMap<>();

    private record Pair(int first, int second) {}

    private LimitSets(FittedModel model) {
        this.gauge = model.distribution().gauges().whole().get();
        this.routes = new Routes(new BlockGraph(
                gauge.size(),
                gauge.cliques().stream().map(CliqueGauge::stations).toList()));
        gauge.cliques().forEach(clique -> pairs(clique.stations()).forEach(pair -> edges.put(pair, clique)));
    }

    /** Returns every pair of a small network; of a large one, the pairs within a query and those within a clique. */
    public static Table of(FittedModel model) {
        Stations stations = model.stations();
        LimitSets sets = new LimitSets(model);
        Stream<int[]> groups = stations.size() <= FEW_STATIONS
                ? Stream.of(IntStream.range(0, stations.size()).toArray())
                : Stream.concat(
                        model.study().queries().stream()
                                .map(query -> Arrays.stream(stations.positions(query.name(), query.stations()))
                                        .limit(MOST_QUERIED)
                                        .sorted()
                                        .toArray()),
                        sets.gauge.cliques().stream().map(CliqueGauge::stations));
        Rows rows = new Rows("limit-sets", "station_x", "station_y", "x", "y");
        groups.flatMap(LimitSets::pairs)
                .distinct()
                .limit(MOST_PAIRS)
                .sorted(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second))
                .forEach(pair -> sets.outline(pair).addTo(rows, stations.name(pair.first), stations.name(pair.second)));
        return rows.table();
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
        CliqueGauge clique = edges.get(new Pair(Math.min(pair.first, pair.second), Math.max(pair.first, pair.second)));
        if (clique != null) {
            int a = Arrays.binarySearch(clique.stations(), pair.first);
            int b = Arrays.binarySearch(clique.stations(), pair.second);
            Gauge marginal = clique.gauge().marginal(Math.min(a, b), Math.max(a, b));
            return Outline.of((x, y) -> marginal.value(a < b ? new double[] {x, y} : new double[] {y, x}));
        }
        List<Integer> path = routes.path(pair.second, pair.first);
        return path.isEmpty()
                ? Outline.of(Double::sum)
                : outline(new Pair(pair.first, path.get(1))).then(outline(new Pair(path.get(1), pair.second)));
    }

    private static Stream<Pair> pairs(int[] stations) {
        return BlockGraph.pairs(stations).map(pair -> new Pair(pair[0], pair[1]));
    }
}
