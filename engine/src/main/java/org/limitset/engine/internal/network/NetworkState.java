package org.limitset.engine.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.edges.StoredCliques;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** A network model as users see and store it, and back. */
final class NetworkState {
    private NetworkState() {}

    /** Returns a model's edges and vine. */
    static NetworkFit describe(NetworkModel model) {
        Stations stations = model.fitting().stations();
        List<CliqueEdges> cliques = model.edges().cliques();
        FirstTree tree = model.tree();
        Vine vine = model.vine();
        List<Structure.Link> links = vine.structure().links();
        Set<Set<String>> given = model.fitting().study().graph().stream()
                .flatMap(group -> BlockGraph.pairs(stations.positions("graph", group)))
                .map(pair -> Set.copyOf(stations.names(pair)))
                .collect(Collectors.toSet());
        List<NetworkFit.Edge> edges = IntStream.range(0, tree.pairs().size())
                .mapToObj(e -> {
                    CliqueEdges clique = cliques.get(tree.cliques()[e]);
                    List<String> names = stations.names(
                            new int[] {links.get(e).first(), links.get(e).second()});
                    boolean own = clique.family().form().hasDensity()
                            && !clique.fit().gauge().type().equals(Study.AUTO);
                    return new NetworkFit.Edge(
                            names.get(0),
                            names.get(1),
                            tree.kappa(cliques, e),
                            own,
                            !given.contains(Set.copyOf(names)));
                })
                .toList();
        ChosenShape shape = new ChosenShape(cliques);
        return new NetworkFit(
                shape.copula(),
                edges,
                IntStream.range(edges.size(), links.size())
                        .mapToObj(e -> new NetworkFit.Link(
                                stations.name(links.get(e).first()),
                                stations.name(links.get(e).second()),
                                stations.names(links.get(e).given()),
                                vine.correlations()[e],
                                vine.slopes()[e]))
                        .toList(),
                vine.degrees(),
                shape.inWords(),
                model.converged());
    }

    /** Returns the model of a snapshot, without fitting anything. */
    static NetworkModel restore(NetworkFitting fitting, GaugeFit fit, NetworkFit network) {
        Stations stations = fitting.stations();
        BlockGraph graph = fitting.graph();
        List<int[]> pairs = network.edges().stream()
                .map(edge -> stations.positions("network", List.of(edge.first(), edge.second())))
                .toList();
        FirstTree tree = FirstTree.of(graph, pairs);
        StoredCliques stored = new StoredCliques(fitting.lineup(), network.copula());
        List<GaugeChoice> choices = fitting.choices();
        List<CliqueEdges> cliques = new ArrayList<>();
        for (int c = 0, first = 0; c < choices.size(); c++) {
            int[] members = graph.cliques().get(c);
            double[] kappas = new double[members.length * (members.length - 1) / 2];
            for (int e = first; e < first + members.length - 1; e++) {
                kappas[CliqueEdges.pair(members, pairs.get(e)[0], pairs.get(e)[1])] =
                        network.edges().get(e).kappa();
            }
            cliques.add(stored.restore(
                    members,
                    choices.get(c),
                    fit.cliques().get(c),
                    kappas,
                    network.edges().get(first).ownDensity()));
            first += members.length - 1;
        }
        Stream<int[]> links = network.links().stream()
                .map(link -> stations.positions(
                        "network",
                        Stream.concat(Stream.of(link.first(), link.second()), link.given().stream())
                                .toList()));
        Structure structure = Structure.of(
                stations.size(), Stream.concat(pairs.stream(), links).toList());

        int shared = fit.freeParameters()
                - cliques.stream().mapToInt(CliqueEdges::ownParameters).sum();
        return new NetworkModel(
                fitting.with(c -> stored.entrants(choices.get(c), cliques.get(c))),
                tree,
                new EdgeFitter.Fit(cliques, fit.nll(), shared, network.converged()),
                new Vine(
                        structure,
                        tree.densities(cliques, fitting.workers()),
                        byLink(network, NetworkFit.Link::correlation),
                        byLink(network, NetworkFit.Link::slope),
                        network.degrees()));
    }

    /** Returns a value for each link of the vine, which is 0 in the first tree. */
    private static double[] byLink(NetworkFit network, ToDoubleFunction<NetworkFit.Link> value) {
        return DoubleStream.concat(
                        network.edges().stream().mapToDouble(edge -> 0),
                        network.links().stream().mapToDouble(value))
                .toArray();
    }
}
