package org.limitset.engine.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Resample;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.EdgeFitter;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.study.Study;

/**
 * The network model, fitted to the events or to one bootstrap replicate of them. Where the radial model has a threshold on
 * the radius, this has one on the largest coordinate: its τ quantile.
 */
public final class NetworkModel implements Distribution {

    private final NetworkFitting fitting;
    private final FirstTree tree;
    private final EdgeFitter.Fit edges;
    private final VineProbabilities probabilities;
    private final int[] repeats;
    private final Supplier<double[]> largest;
    private final Supplier<RadialShape> shape;

    NetworkModel(NetworkFitting fitting, FirstTree tree, EdgeFitter.Fit edges, Vine vine) {
        Margins margins = fitting.margins();
        this.fitting = fitting;
        this.tree = tree;
        this.edges = edges;
        this.probabilities = new VineProbabilities(vine, fitting.workers());
        this.repeats = Ranking.once(margins.events().rows());
        this.largest = new Lazy<>(() ->
                Arrays.stream(Gaps.largest(margins.exponential())).sorted().toArray());
        this.shape = new Lazy<>(() -> new RadialShape(
                fitting.study(),
                margins.exponential(),
                tree.gauge(vine.structure().size(), edges.cliques())));
    }

    private NetworkModel(NetworkModel original, EdgeFitter.Fit edges, Vine vine, int[] repeats) {
        this.fitting = original.fitting;
        this.tree = original.tree;
        this.edges = edges;
        this.probabilities = original.probabilities.replicate(vine);
        this.repeats = repeats;
        this.largest = original.largest;
        this.shape = original.shape;
    }

    public NetworkFitting fitting() {
        return fitting;
    }

    FirstTree tree() {
        return tree;
    }

    EdgeFitter.Fit edges() {
        return edges;
    }

    boolean converged() {
        return edges.converged() && vine().edges().stream().allMatch(PairDensity::converged);
    }

    public Vine vine() {
        return probabilities.vine();
    }

    /** Returns what it holds beside its cliques' gauges. */
    public NetworkFit describe() {
        return NetworkState.describe(this);
    }

    /** Returns the level above which an event's largest coordinate makes it an exceedance. */
    public double threshold() {
        double[] sorted = largest.get();
        return sorted[(int) (fitting.study().tau() * (sorted.length - 1))];
    }

    @Override
    public Study.Estimator estimator() {
        return Study.Estimator.NETWORK;
    }

    @Override
    public Gauges gauges() {
        List<List<Parameter>> free =
                edges.cliques().stream().map(CliqueEdges::free).toList();
        return new Gauges(
                new GaugeFit(
                        PluginSpec.of(Study.AUTO),
                        Study.Fit.CLIQUEWISE,
                        exceedances(threshold()),
                        shape.get().fit(repeats),
                        edges.nll(),
                        edges.shared()
                                + edges.cliques().stream()
                                        .mapToInt(CliqueEdges::ownParameters)
                                        .sum(),
                        edges.cliques().stream().map(CliqueEdges::fit).toList(),
                        converged()),
                free,
                () -> tree.gauge(vine().structure().size(), edges.cliques()));
    }

    @Override
    public Estimate estimate(Region region) {
        return probabilities.estimate(region);
    }

    @Override
    public Estimate estimateNear(Region region, Region anchor) {
        return probabilities.estimateNear(region, anchor);
    }

    @Override
    public List<Estimate> estimateCurve(int[] stations, double[] levels) {
        return probabilities.estimateCurve(stations, levels);
    }

    @Override
    public List<Estimate> estimateCounts(Clause levels) {
        return probabilities.estimateCounts(levels);
    }

    @Override
    public List<String> doubts(Region region, Estimate estimate, Estimate focused) {
        return NetworkDoubts.of(region, estimate, focused, fitting.graph(), edges.cliques());
    }

    @Override
    public Account account(GaugeFit fit, Gauges gauges) {
        return NetworkAccount.of(fit, gauges, fitting.study().tau(), network().orElseThrow());
    }

    @Override
    public Sampler sampler(Margins margins) {
        return new NetworkSampler(this, probabilities, margins);
    }

    @Override
    public Optional<NetworkFit> network() {
        return Optional.of(describe());
    }

    @Override
    public NetworkModel refit(Resample resample) {
        Map.Entry<EdgeFitter.Fit, Vine> refit = fitting.refit(resample, this);
        return new NetworkModel(this, refit.getKey(), refit.getValue(), resample.repeats());
    }

    int exceedances(double level) {
        return (int) Arrays.stream(largest.get()).filter(x -> x > level).count();
    }
}
