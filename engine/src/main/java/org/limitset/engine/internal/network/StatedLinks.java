package org.limitset.engine.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.VineLearning;

/**
 * The links inside a larger clique for which the study fixed some parameter. They take the partial correlations that the
 * clique's gauge implies, so that what was fixed holds for the pairs outside the first tree too.
 */
public final class StatedLinks implements VineLearning.Stated {
    private final List<CliqueEdges> cliques;
    private final List<double[]> correlations;

    public StatedLinks(List<CliqueEdges> all) {
        this(all, CliqueEdges::hasFixedGauge);
    }

    StatedLinks(List<CliqueEdges> all, Predicate<CliqueEdges> isStated) {
        this.cliques = all.stream()
                .filter(clique -> clique.stations().length > 2)
                .filter(isStated)
                .toList();
        this.correlations = cliques.stream()
                .map(clique -> IntStream.range(0, clique.pairs())
                        .mapToDouble(pair -> clique.density(pair).correlation())
                        .toArray())
                .toList();
    }

    @Override
    public OptionalDouble correlation(Structure.Link link) {
        return IntStream.range(0, cliques.size())
                .filter(c ->
                        cliques.get(c).holds(link.first()) && cliques.get(c).holds(link.second()))
                .mapToDouble(c -> partial(c, link))
                .findFirst();
    }

    /** Sweeps the given stations out of the correlation matrix. In a block graph they lie in the same clique. */
    private double partial(int clique, Structure.Link link) {
        int[] stations = IntStream.concat(IntStream.of(link.first(), link.second()), Arrays.stream(link.given()))
                .filter(cliques.get(clique)::holds)
                .toArray();
        double[][] matrix = Arrays.stream(stations)
                .mapToObj(a -> Arrays.stream(stations)
                        .mapToDouble(b -> a == b
                                ? 1
                                : correlations.get(clique)[cliques.get(clique).pair(a, b)])
                        .toArray())
                .toArray(double[][]::new);
        for (int k = stations.length - 1; k >= 2; k--) {
            for (int i = 0; i < k; i++) {
                for (int j = 0; j < k; j++) {
                    matrix[i][j] -= matrix[i][k] * matrix[k][j] / matrix[k][k];
                }
            }
        }
        double partial = matrix[0][1] / Math.sqrt(matrix[0][0] * matrix[1][1]);
        return Double.isNaN(partial) ? 0 : Math.max(-0.99, Math.min(0.99, partial));
    }
}
