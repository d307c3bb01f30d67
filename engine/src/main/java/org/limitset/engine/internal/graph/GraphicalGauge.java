package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;

/**
 * g(x) = Σ x + Σ over cliques of (g_C(x_C) − Σ_C x).
 *
 * @param size the number of stations
 * @param cliques the cliques of a block graph, with their gauges
 */
public record GraphicalGauge(int size, List<CliqueGauge> cliques) implements Gauge {

    @Override
    public double value(double[] x) {
        double value = 0;
        for (double coordinate : x) {
            value += coordinate;
        }
        for (int c = 0; c < cliques.size(); c++) {
            value += cliques.get(c).term(x);
        }
        return value;
    }

    @Override
    public Gauge marginal(int... stations) {
        if (cliques.size() == 1 && cliques.get(0).stations().length == size) {
            // A lone clique need not have the standard margins that pruning relies on.
            return cliques.get(0).gauge().marginal(stations);
        }
        GraphicalGauge spanning = spanning(stations);
        return spanning.size == stations.length ? spanning : new JunctionMinimum(spanning, stations.length);
    }

    /** Returns the gauge of the given stations, numbered first, and of the junctions between them, numbered after. */
    public GraphicalGauge spanning(int... stations) {
        List<CliqueGauge> live = between(stations);
        List<Integer> order = IntStream.concat(
                        Arrays.stream(stations),
                        live.stream()
                                .map(CliqueGauge::stations)
                                .flatMapToInt(Arrays::stream)
                                .sorted())
                .distinct()
                .boxed()
                .toList();
        return new GraphicalGauge(
                order.size(),
                live.stream()
                        .map(clique -> new CliqueGauge(
                                Arrays.stream(clique.stations())
                                        .map(order::indexOf)
                                        .toArray(),
                                clique.gauge()))
                        .toList());
    }

    /**
     * Returns the cliques on the paths between some stations, each cut down to its stations on those paths. Branches that
     * hold none of the stations drop out, since their gauges have standard margins.
     */
    public List<CliqueGauge> between(int... stations) {
        // Most sets that are asked about lie within one clique, which saves pruning the whole graph.
        for (CliqueGauge clique : cliques) {
            if (stations.length > 1 && clique.holdsAll(stations)) {
                return List.of(clique.keeping(j -> Arrays.stream(stations).anyMatch(station -> station == j)));
            }
        }
        int[] uses = new int[size];
        Arrays.stream(stations).forEach(j -> uses[j] = 2);
        cliques.forEach(clique -> Arrays.stream(clique.stations()).forEach(j -> uses[j]++));
        IntPredicate needed = j -> uses[j] > 1;
        List<CliqueGauge> live = new ArrayList<>(cliques);
        int before;
        do {
            before = live.size();
            for (Iterator<CliqueGauge> each = live.iterator(); each.hasNext(); ) {
                int[] members = each.next().stations();
                if (Arrays.stream(members).filter(needed).count() < 2) {
                    Arrays.stream(members).forEach(j -> uses[j]--);
                    each.remove();
                }
            }
        } while (live.size() < before);
        return live.stream().map(clique -> clique.keeping(needed)).toList();
    }
}
