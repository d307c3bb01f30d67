package org.limitset.engine.internal.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.Optimiser;
import org.limitset.api.Points;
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
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.edges.Entrants;
import org.limitset.engine.internal.network.edges.Lineup;
import org.limitset.engine.internal.network.edges.Member;
import org.limitset.engine.internal.network.edges.SharedDensities;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.vine.Observations;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineLearning;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The way from margins to a network model. It also refits for a bootstrap. */
public final class NetworkFitting {
    private static final int FEWEST_EXCEEDANCES = 8;

    private final Catalogue catalogue;
    private final Study study;
    private final Stations stations;
    private final Margins margins;
    private final BlockGraph graph;
    private final Workers workers;
    private final Lineup lineup;
    private final Minimiser minimiser;
    private final List<GaugeChoice> choices;
    private final Supplier<List<Entrants>> entrants;
    private final SharedDensities shared = new SharedDensities();
    private final Supplier<List<Ranking>> rankings = new Lazy<>(this::rank);
    private final Supplier<Observations> events = new Lazy<>(this::observe);
    private final Supplier<EdgeFitter> fitter = new Lazy<>(this::prepare);

    public NetworkFitting(Catalogue catalogue, Study study, Margins margins, BlockGraph graph, Workers workers) {
        this(catalogue, study, margins, graph, workers, Optional.empty());
    }

    private NetworkFitting(
            Catalogue catalogue,
            Study study,
            Margins margins,
            BlockGraph graph,
            Workers workers,
            Optional<IntFunction<Entrants>> known) {
        this.catalogue = catalogue;
        this.study = study;
        this.stations = new Stations(margins.events());
        this.margins = margins;
        this.graph = graph;
        this.workers = workers;
        this.lineup = new Lineup(catalogue.all(GaugeFamily.class));
        this.minimiser = new Minimiser(catalogue.configure(Optimiser.class, "optimiser", study.optimiser()));
        this.choices = GraphicalForm.choices(study, stations, graph);
        this.entrants = new Lazy<>(() -> Workers.SERIAL.map(graph.cliques().size(), known.orElse(this::asStudied)));
    }

    /** Fits the study. What the user should know about the gauges goes to {@code warnings}. */
    public NetworkModel fit(Consumer<String> warnings) {
        int count = margins.events().rows();
        if (!entrants().isEmpty() && (1 - study.tau()) * count < FEWEST_EXCEEDANCES) {
            throw new InputException("too few exceedances for the fit: under " + FEWEST_EXCEEDANCES + " of a station's "
                    + count + " events lie above its " + study.tau()
                    + " quantile; use a longer record or a lower threshold.tau");
        }
        lineup.warnOfMissing(choices, warnings);
        FirstTree tree = FirstTree.learn(graph, stations, margins.exponential(), TreeLearning.excess(study.tau()));
        EdgeFitter.Fit edges = fitter.get().fit();
        GaugeWarnings found = new GaugeWarnings();
        for (CliqueEdges clique : edges.cliques()) {
            if (!clique.chosen()) {
                Member member = clique.members().get(0);
                member.form().requireStandardMargins(member.parameters());
                found.add(member.form(), clique.fit().stations(), member.parameters());
            }
        }
        found.report(warnings);
        List<PairDensity> densities = tree.densities(edges.cliques(), workers);
        warnIfUnconverged(edges, tree, densities, warnings);
        Vine vine =
                VineLearning.learn(events.get(), tree.pairs(), densities, new StatedLinks(edges.cliques()), workers);
        return new NetworkModel(this, tree, edges, vine);
    }

    /** Fits the edges and the vine's parameters to a replicate. The structure stays. */
    Map.Entry<EdgeFitter.Fit, Vine> refit(Resample resample, NetworkModel original) {
        Observations drawn = Observations.of(rankings.get(), resample.repeats());
        RandomGenerator random = Randomness.TAIL_SHAPE.stream(study.seed(), resample.number());
        EdgeFitter.Fit edges = fitter.get().replicate(drawn, original.edges().cliques(), random);
        List<PairDensity> densities = original.tree().sources(edges.cliques()).stream()
                .map(shared::of)
                .toList();
        return Map.entry(
                edges,
                VineLearning.replicate(drawn, original.vine(), densities, new StatedLinks(edges.cliques()), random));
    }

    /** Returns the same with events censored at another level. */
    public NetworkFitting atTau(double tau) {
        return new NetworkFitting(
                catalogue,
                study.toBuilder().tau(tau).build(),
                margins,
                graph,
                Workers.SERIAL,
                Optional.of(entrants()::get));
    }

    /** Returns the same with other families for each clique than the study would give it today. */
    NetworkFitting with(IntFunction<Entrants> others) {
        return new NetworkFitting(catalogue, study, margins, graph, workers, Optional.of(others));
    }

    /** Returns the events by their ranks. */
    public Observations events() {
        return events.get();
    }

    public List<GaugeFamily> families() {
        return catalogue.all(GaugeFamily.class);
    }

    List<Entrants> entrants() {
        return entrants.get();
    }

    EdgeFitter fitter() {
        return fitter.get();
    }

    /** Fits other gauges to some of the cliques. */
    EdgeFitter fitterOf(BlockGraph part, List<GaugeChoice> others) {
        return fitter(
                part,
                Workers.SERIAL.map(
                        others.size(),
                        c -> lineup.of(
                                others.get(c), stations.names(part.cliques().get(c)))));
    }

    Study study() {
        return study;
    }

    Stations stations() {
        return stations;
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

    Lineup lineup() {
        return lineup;
    }

    List<GaugeChoice> choices() {
        return choices;
    }

    List<String> names(int clique) {
        return stations.names(graph.cliques().get(clique));
    }

    private void warnIfUnconverged(
            EdgeFitter.Fit edges, FirstTree tree, List<PairDensity> densities, Consumer<String> warnings) {
        if (!edges.converged()) {
            warnings.accept(
                    "the fit of the gauges did not converge, so its parameters may be short of their best values; try other start values or fewer parameters");
        }
        List<String> unscaled = IntStream.range(0, densities.size())
                .filter(e -> !densities.get(e).converged())
                .mapToObj(e -> stations.names(tree.pairs().get(e)).toString())
                .toList();
        if (!unscaled.isEmpty()) {
            warnings.accept(
                    "the scaling of the density to exact margins did not converge on " + Stations.listed(unscaled)
                            + ", so answers about those stations are inexact; choose another family there, or free what is fixed");
        }
    }

    private Entrants asStudied(int clique) {
        return lineup.of(choices.get(clique), names(clique));
    }

    /** A margin that changes over time orders the events otherwise than their flows do. */
    private List<Ranking> rank() {
        Points exponential = margins.exponential();
        return workers.map(stations.size(), j -> new Ranking(exponential.column(j)));
    }

    private Observations observe() {
        return Observations.of(rankings.get(), Ranking.once(margins.events().rows()));
    }

    private EdgeFitter prepare() {
        return fitter(graph, entrants());
    }

    private EdgeFitter fitter(BlockGraph part, List<Entrants> entered) {
        entered.stream()
                .flatMap(each -> each.families().stream())
                .distinct()
                .forEach(family ->
                        family.form().requireStandardMargins(family.form().declaredStart()));
        return new EdgeFitter(part, stations, entered, events.get(), study.tau(), minimiser, workers);
    }
}
