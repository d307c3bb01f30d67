package org.limitset.engine.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.plugins.Catalogue;

class GraphicalGaugeTest {
    private static final List<GaugeFamily> FAMILIES =
            Catalogue.discover(List.of()).all(GaugeFamily.class);

    @Property(tries = 40, seed = "1")
    void theEndsOfAGaussianChainHaveTheProductOfItsCorrelations(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int edges) {
        Random random = new Random(seed);
        double[] rho = random.doubles(edges, 0.3, 0.995).toArray();
        List<CliqueGauge> cliques = new ArrayList<>(IntStream.range(0, edges)
                .mapToObj(j -> clique(PluginSpec.of("gaussian"), new int[] {j, j + 1}, rho[j]))
                .toList());
        cliques.add(clique(PluginSpec.of("logistic"), new int[] {1, edges + 1}, 0.3));
        Gauge ends = new GraphicalGauge(edges + 2, cliques).marginal(0, edges);
        double product = Arrays.stream(rho).reduce(1, (a, b) -> a * b);
        for (double[] x : new double[][] {{1, 0}, {0, 2}, {1, 1}, {random.nextDouble(), 3}}) {
            double expected = (x[0] + x[1] - 2 * product * Math.sqrt(x[0] * x[1])) / (1 - product * product);
            assertEquals(1, ends.value(x) / expected, 1e-7);
        }
    }

    /** Stations 1 and 2 are junctions, one clique holds both, and the gauges have kinks and are not convex. */
    @Property(tries = 25, seed = "2")
    void marginalsOfMixedGraphsAgreeWithAFineGrid(@ForAll long seed) {
        Random random = new Random(seed);
        GraphicalGauge gauge = new GraphicalGauge(
                5,
                List.of(
                        clique(PluginSpec.of("square"), new int[] {0, 1}, 0.2 + 0.7 * random.nextDouble()),
                        clique(PluginSpec.of("logistic"), new int[] {1, 2, 3}, 0.2 + 0.7 * random.nextDouble()),
                        clique(
                                PluginSpec.of("piecewise-linear"),
                                new int[] {2, 4},
                                random.doubles(11, 0.5, 1.5).toArray())));
        double[] x = random.doubles(3).toArray();
        double grid = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= 300; i++) {
            for (int j = 0; j <= 300; j++) {
                grid = Math.min(grid, gauge.value(new double[] {x[0], i / 200.0, j / 200.0, x[1], x[2]}));
            }
        }
        double found = gauge.marginal(0, 3, 4).value(x);
        assertTrue(found <= grid + 1e-7 && found > grid - 0.05, found + " against " + grid);
    }

    @Property(tries = 20, seed = "3")
    void jointExtremesAreTheLargestSetsWhoseGaugeIsOneAtOne(@ForAll long seed) {
        Random random = new Random(seed);
        List<CliqueGauge> cliques = new ArrayList<>(List.of(clique(
                PluginSpec.of("asymmetric-logistic").with("groups", List.of("12", "23")),
                new int[] {0, 1, 2},
                0.4,
                0.6)));
        for (int j = 3; j < 6; j++) {
            cliques.add(clique(
                    PluginSpec.of("exp-gaussian"),
                    new int[] {random.nextInt(j), j},
                    random.nextInt(3) > 0 ? 1.2 : 0.9,
                    0.6));
        }
        GraphicalGauge gauge = new GraphicalGauge(6, cliques);
        List<Integer> together = IntStream.range(1, 64)
                .filter(set -> {
                    int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
                    return members.length > 1
                            && gauge.marginal(members)
                                            .value(Arrays.stream(members)
                                                    .mapToDouble(j -> 1)
                                                    .toArray())
                                    < 1 + 1e-6;
                })
                .boxed()
                .toList();
        Set<Integer> largest = together.stream()
                .filter(set -> together.stream().noneMatch(other -> other > set && (other & set) == set))
                .collect(Collectors.toSet());
        assertEquals(
                largest,
                JointExtremes.groups(gauge).stream()
                        .map(group -> Arrays.stream(group).map(j -> 1 << j).sum())
                        .collect(Collectors.toSet()));
    }

    private static CliqueGauge clique(PluginSpec family, int[] stations, double... parameters) {
        return new CliqueGauge(
                stations, GaugeContext.form(FAMILIES, family, stations.length).at(parameters));
    }
}
