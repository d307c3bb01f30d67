package org.limitset.engine.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueGauge;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * The vine's first tree: the graph's edges, and in each larger clique the tree of its most dependent pairs.
 *
 * @param pairs the two stations of each edge, in increasing order
 * @param cliques the clique that each is in
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record FirstTree(List<int[]> pairs, int[] cliques) {

    /** Chooses the tree, and refuses a clique whose stations' records do not overlap. */
    static FirstTree learn(BlockGraph graph, Stations stations, Points events, DoubleUnaryOperator measure) {
        List<int[]> pairs = new ArrayList<>();
        for (int[] clique : graph.cliques()) {
            List<int[]> tree = TreeLearning.learn(events.stations(clique), measure, Workers.SERIAL)
                    .cliques();
            if (tree.size() < clique.length - 1) {
                throw new InputException("graph: stations " + stations.names(clique) + " have values in fewer than "
                        + BlockGraph.FEWEST_SHARED + " of the same events, so their dependence cannot be fitted; join "
                        + "stations whose records overlap, or use 'learn: tree'");
            }
            tree.forEach(edge -> pairs.add(new int[] {clique[edge[0]], clique[edge[1]]}));
        }
        return of(graph, pairs);
    }

    /** Returns the tree with these pairs, which are listed clique by clique. */
    public static FirstTree of(BlockGraph graph, List<int[]> pairs) {
        return new FirstTree(
                pairs,
                IntStream.range(0, graph.cliques().size())
                        .flatMap(c -> IntStream.range(1, graph.cliques().get(c).length)
                                .map(edge -> c))
                        .toArray());
    }

    /** Returns the edges' densities. Equal ones are made once. */
    public List<PairDensity> densities(List<CliqueEdges> fitted, Workers workers) {
        List<CliqueEdges.Source> sources = sources(fitted);
        Map<CliqueEdges.Source, Supplier<PairDensity>> made = new ConcurrentHashMap<>();
        return workers.map(
                sources.size(),
                e -> made.computeIfAbsent(sources.get(e), source -> new Lazy<>(source::density))
                        .get());
    }

    List<CliqueEdges.Source> sources(List<CliqueEdges> fitted) {
        return IntStream.range(0, pairs.size())
                .mapToObj(e -> fitted.get(cliques[e]).source(pair(fitted, e)))
                .toList();
    }

    double kappa(List<CliqueEdges> fitted, int edge) {
        return fitted.get(cliques[edge]).kappa(pair(fitted, edge));
    }

    /** Returns the network's gauge: each clique's own, or those of its edges. */
    public GraphicalGauge gauge(int size, List<CliqueEdges> fitted) {
        List<CliqueGauge> parts = new ArrayList<>();
        for (int e = 0; e < pairs.size(); e++) {
            CliqueEdges clique = fitted.get(cliques[e]);
            if (clique.chosen()) {
                parts.add(new CliqueGauge(pairs.get(e), clique.gauge(pair(fitted, e))));
            } else if (e == 0 || cliques[e - 1] != cliques[e]) {
                parts.add(new CliqueGauge(clique.stations(), clique.gauge(0)));
            }
        }
        return new GraphicalGauge(size, parts);
    }

    private int pair(List<CliqueEdges> fitted, int edge) {
        return fitted.get(cliques[edge]).pair(pairs.get(edge)[0], pairs.get(edge)[1]);
    }
}
