package org.limitset.engine.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Optimiser;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Resample;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GaugeWarnings;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.EdgeCopula;
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.edges.NamedGauge;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.vine.Observations;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineLearning;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The way from margins to a network model, and back to one from its snapshot. It also refits for a bootstrap. */
public final class NetworkFitting {
    private static final int FEWEST_EXCEEDANCES = 8;

    private final Catalogue catalogue;
    private final Study study;
    private final Stations stations;
    private final Margins margins;
    private final BlockGraph graph;
    private final Workers workers;
    private final List<GaugeFamily> families;
    private final Minimiser minimiser;
    private final List<Optional<NamedGauge>> gauges;
    private final Supplier<List<Ranking>> rankings = new Lazy<>(this::rank);
    private final Supplier<Observations> events = new Lazy<>(this::observe);
    private final Supplier<EdgeFitter> fitter = new Lazy<>(this::prepare);

    public NetworkFitting(Catalogue catalogue, Study study, Margins margins, BlockGraph graph, Workers workers) {
        this.catalogue = catalogue;
        this.study = study;
        this.stations = new Stations(margins.events());
        this.margins = margins;
        this.graph = graph;
        this.workers = workers;
        this.families = catalogue.all(GaugeFamily.class);
        this.minimiser = new Minimiser(catalogue.configure(Optimiser.class, "optimiser", study.optimiser()));
        List<GaugeChoice> choices = GraphicalForm.choices(study, stations, graph);
        this.gauges = IntStream.range(0, choices.size())
                .mapToObj(c -> named(choices.get(c), names(c)))
                .toList();
    }

    /** Fits the study. What the user should know about the gauges goes to {@code warnings}. */
    public NetworkModel fit(Consumer<String> warnings) {
        int count = margins.events().rows();
        if (!gauges.isEmpty() && (1 - study.tau()) * count < FEWEST_EXCEEDANCES) {
            throw new InputException("too few exceedances for the fit: under " + FEWEST_EXCEEDANCES + " of a station's "
                    + count + " events lie above its " + study.tau()
                    + " quantile; use a longer record or a lower threshold.tau");
        }
        FirstTree tree = FirstTree.learn(graph, stations, margins.exponential(), TreeLearning.excess(study.tau()));
        for (Optional<NamedGauge> gauge : gauges) {
            gauge.ifPresent(
                    named -> named.form().requireStandardMargins(named.form().declaredStart()));
        }
        EdgeFitter.Fit edges = fitter.get().fit(events.get(), Optional.empty(), workers);
        GaugeWarnings found = new GaugeWarnings();
        for (int c = 0; c < gauges.size(); c++) {
            CliqueFit fit = edges.cliques().get(c).fit();
            gauges.get(c).map(NamedGauge::form).ifPresent(form -> {
                form.requireStandardMargins(form.valuesIn(fit));
                found.add(form, fit.stations(), form.valuesIn(fit));
            });
        }
        found.report(warnings);
        Vine vine = VineLearning.learn(
                events.get(),
                tree.pairs(),
                tree.densities(edges.cliques(), workers),
                new StatedLinks(edges.cliques()),
                workers);
        return new NetworkModel(this, tree, edges, vine);
    }

    /** Returns the model of a snapshot, without fitting anything. */
    public NetworkModel restore(GaugeFit fit, NetworkFit network) {
        List<int[]> pairs = network.edges().stream()
                .map(edge -> stations.positions("network", List.of(edge.first(), edge.second())))
                .toList();
        FirstTree tree = FirstTree.of(graph, pairs);
        List<CliqueEdges> cliques = IntStream.range(0, gauges.size())
                .mapToObj(c -> restore(c, fit.cliques().get(c), network.copula().map(EdgeCopula::new)))
                .toList();
        for (int e = 0; e < pairs.size(); e++) {
            CliqueEdges clique = cliques.get(tree.cliques()[e]);
            clique.kappas()[clique.pair(pairs.get(e)[0], pairs.get(e)[1])] =
                    network.edges().get(e).kappa();
        }
        Structure structure = Structure.of(
                stations.size(),
                Stream.concat(
                                pairs.stream(),
                                network.links().stream()
                                        .map(link -> stations.positions(
                                                "network",
                                                Stream.concat(
                                                                Stream.of(link.first(), link.second()),
                                                                link.given().stream())
                                                        .toList())))
                        .toList());
        double[] correlations = DoubleStream.concat(
                        pairs.stream().mapToDouble(pair -> 0),
                        network.links().stream().mapToDouble(NetworkFit.Link::correlation))
                .toArray();
        int shared = fit.freeParameters()
                - cliques.stream().mapToInt(clique -> clique.free().size()).sum();
        return new NetworkModel(
                this,
                tree,
                new EdgeFitter.Fit(cliques, network.copula().map(EdgeCopula::new), fit.nll(), shared),
                new Vine(structure, tree.densities(cliques, workers), correlations, network.degrees()));
    }

    /** Returns a model's edges and vine as users see and store them. */
    NetworkFit describe(FirstTree tree, EdgeFitter.Fit edges, Vine vine) {
        List<Structure.Link> links = vine.structure().links();
        int first = tree.pairs().size();
        return new NetworkFit(
                edges.copula().map(EdgeCopula::name),
                IntStream.range(0, first)
                        .mapToObj(e -> new NetworkFit.Edge(
                                stations.name(links.get(e).first()),
                                stations.name(links.get(e).second()),
                                tree.kappa(edges.cliques(), e)))
                        .toList(),
                IntStream.range(first, links.size())
                        .mapToObj(e -> new NetworkFit.Link(
                                stations.name(links.get(e).first()),
                                stations.name(links.get(e).second()),
                                stations.names(links.get(e).given()),
                                vine.correlations()[e]))
                        .toList(),
                vine.degrees());
    }

    /** Fits the edges and the vine's parameters to a replicate. The structure stays. */
    Map.Entry<EdgeFitter.Fit, Vine> refit(Resample resample, FirstTree tree, Structure structure) {
        Observations drawn = Observations.of(rankings.get(), resample.repeats());
        RandomGenerator random = Randomness.TAIL_SHAPE.stream(study.seed(), resample.number());
        EdgeFitter.Fit edges = fitter.get().fit(drawn, Optional.of(random), Workers.SERIAL);
        List<PairDensity> densities = tree.densities(edges.cliques(), Workers.SERIAL);
        return Map.entry(
                edges, VineLearning.replicate(drawn, structure, densities, new StatedLinks(edges.cliques()), random));
    }

    /** Returns the same with events censored at another level. */
    public NetworkFitting atTau(double tau) {
        return new NetworkFitting(catalogue, study.toBuilder().tau(tau).build(), margins, graph, Workers.SERIAL);
    }

    /** Returns the events by their ranks. */
    public Observations events() {
        return events.get();
    }

    public List<GaugeFamily> families() {
        return families;
    }

    /** Returns a clique's gauge, or nothing for {@code auto}. */
    Optional<NamedGauge> gauge(int clique) {
        return gauges.get(clique);
    }

    EdgeFitter fitter() {
        return fitter.get();
    }

    /** Prepares to fit other gauges to some of the cliques. */
    EdgeFitter fitterOf(BlockGraph part, List<GaugeChoice> choices) {
        List<Optional<NamedGauge>> others = IntStream.range(0, choices.size())
                .mapToObj(
                        c -> named(choices.get(c), stations.names(part.cliques().get(c))))
                .toList();
        others.forEach(gauge ->
                gauge.map(NamedGauge::form).ifPresent(form -> form.requireStandardMargins(form.declaredStart())));
        return new EdgeFitter(part, stations, others, families, events.get(), study.tau(), minimiser, workers);
    }

    Study study() {
        return study;
    }

    Margins margins() {
        return margins;
    }

    Workers workers() {
        return workers;
    }

    BlockGraph graph() {
        return graph;
    }

    private Optional<NamedGauge> named(GaugeChoice choice, List<String> names) {
        if (!choice.family().type().equals(Study.AUTO)) {
            return Optional.of(NamedGauge.of(families, choice, names));
        }
        if (!choice.equals(GaugeChoice.of(Study.AUTO))) {
            throw new InputException(
                    "gauge 'auto' takes no options, fixed or start values; name a family, such as gaussian");
        }
        return Optional.empty();
    }

    private CliqueEdges restore(int clique, CliqueFit fit, Optional<EdgeCopula> copula) {
        int[] members = graph.cliques().get(clique);
        double[] kappas = new double[members.length * (members.length - 1) / 2];
        return gauges.get(clique)
                .map(gauge -> CliqueEdges.named(
                        members, names(clique), gauge.form(), gauge.form().valuesIn(fit), kappas))
                .orElseGet(() -> CliqueEdges.auto(
                        members,
                        names(clique),
                        families,
                        copula.orElseThrow(),
                        fit.parameters().values().stream()
                                .mapToDouble(rho -> rho)
                                .toArray(),
                        kappas));
    }

    List<String> names(int clique) {
        return stations.names(graph.cliques().get(clique));
    }

    private List<Ranking> rank() {
        return workers.map(stations.size(), j -> new Ranking(margins.events().column(j)));
    }

    private Observations observe() {
        return Observations.of(rankings.get(), Ranking.once(margins.events().rows()));
    }

    private EdgeFitter prepare() {
        return new EdgeFitter(graph, stations, gauges, families, events.get(), study.tau(), minimiser, workers);
    }
}
