package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeFamily;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.pair.Profile;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.Study;

/**
 * One clique's gauge at some parameters, as the network model uses it.
 *
 * @param stations the clique, in increasing order
 * @param fit what users see of it
 * @param free its fitted parameters
 * @param marginal the gauge of one of its pairs, numbered as {@link BlockGraph#pairs} lists them
 * @param densities that pair's density
 * @param kappas κ for each of those pairs
 * @param whole its gauge of all its stations, if it has one; {@code auto} is of pairs only
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record CliqueEdges(
        int[] stations,
        CliqueFit fit,
        List<Parameter> free,
        IntFunction<Gauge> marginal,
        IntFunction<PairDensity> densities,
        double[] kappas,
        Optional<Gauge> whole) {

    /** Returns a clique with a named family. */
    public static CliqueEdges named(
            int[] stations, List<String> names, CliqueForm form, double[] values, double[] kappas) {
        Gauge gauge = form.at(values);
        List<int[]> pairs = positions(stations.length);
        return new CliqueEdges(
                stations,
                form.describe(names, values),
                form.parameters(),
                pair -> gauge.marginal(pairs.get(pair)),
                pair -> new PairDensity(new Profile(gauge.marginal(pairs.get(pair))), kappas[pair]),
                kappas,
                Optional.of(gauge));
    }

    /** Returns a clique with {@code auto}, which has a correlation per pair. */
    public static CliqueEdges auto(
            int[] stations,
            List<String> names,
            List<GaugeFamily> families,
            EdgeCopula copula,
            double[] rhos,
            double[] kappas) {
        List<Parameter> parameters = parameters(stations.length);
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.name(), rhos[values.size()]));
        return new CliqueEdges(
                stations,
                new CliqueFit(
                        names, PluginSpec.of(Study.AUTO), Collections.unmodifiableMap(values), List.of(), List.of()),
                parameters,
                pair -> copula.gauge(families, rhos[pair]),
                pair -> new PairDensity(copula.kernel(rhos[pair]), kappas[pair]),
                kappas,
                Optional.empty());
    }

    /** Returns the pairs of a clique of some size, by their positions in it. */
    static List<int[]> positions(int size) {
        return BlockGraph.pairs(IntStream.range(0, size).toArray()).toList();
    }

    /** Returns the number of the pair of two of its stations. */
    public int pair(int a, int b) {
        int low = Arrays.binarySearch(stations, Math.min(a, b));
        int high = Arrays.binarySearch(stations, Math.max(a, b));
        return low * (2 * stations.length - low - 1) / 2 + high - low - 1;
    }

    public boolean holds(int station) {
        return Arrays.binarySearch(stations, station) >= 0;
    }

    public PairDensity density(int pair) {
        return densities.apply(pair);
    }

    CliqueEdges withDensities(IntFunction<PairDensity> others) {
        return new CliqueEdges(stations, fit, free, marginal, others, kappas, whole);
    }

    /** The correlations are named as the Gaussian family names its own. */
    private static List<Parameter> parameters(int size) {
        return positions(size).stream()
                .map(pair -> size == 2 ? "rho" : "rho" + (pair[0] + 1) + (size > 9 ? "_" : "") + (pair[1] + 1))
                .map(name ->
                        new Parameter(name, EdgeCopula.RHO.lower(), EdgeCopula.RHO.upper(), EdgeCopula.RHO.start()))
                .toList();
    }
}
