package org.limitset.engine.internal.network.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.PairDensity;

/** Vines on a random tree of Gaussian edges, which is the same for one number of stations. */
public final class SyntheticVines {
    private static final List<PairDensity> EDGES =
            DoubleStream.of(0.5, 0.7, 0.9).mapToObj(SyntheticVines::gaussian).toList();

    private SyntheticVines() {}

    /** Returns the tree alone. */
    public static Vine tree(int size) {
        return new Vine(Structure.of(size, pairs(size)), edges(size), new double[size - 1], 0);
    }

    /** Returns it with a second tree. Gaussian links with no correlation change how it is integrated, and nothing else. */
    public static Vine linked(int size, double correlation, int degrees) {
        List<int[]> links = new ArrayList<>(pairs(size));
        for (int given = 0; given < size; given++) {
            int shared = given;
            int[] around = pairs(size).stream()
                    .filter(pair -> pair[0] == shared || pair[1] == shared)
                    .mapToInt(pair -> pair[0] + pair[1] - shared)
                    .toArray();
            IntStream.range(1, around.length).forEach(k -> links.add(new int[] {around[k - 1], around[k], shared}));
        }
        double[] correlations = new double[links.size()];
        Arrays.fill(correlations, size - 1, links.size(), correlation);
        return new Vine(Structure.of(size, links), edges(size), correlations, degrees);
    }

    /** Returns it with a second tree whose correlations fall as the given station does. */
    public static Vine sloped(int size, double correlation, double slope, int degrees) {
        Vine level = linked(size, correlation, degrees);
        double[] slopes = new double[level.correlations().length];
        Arrays.fill(slopes, size - 1, slopes.length, slope);
        return new Vine(level.structure(), level.edges(), level.correlations(), slopes, degrees);
    }

    static List<int[]> pairs(int size) {
        Random random = new Random(size);
        return IntStream.range(1, size)
                .mapToObj(j -> new int[] {random.nextInt(j), j})
                .toList();
    }

    private static List<PairDensity> edges(int size) {
        return IntStream.range(1, size).mapToObj(j -> EDGES.get(j % 3)).toList();
    }

    static PairDensity gaussian(double rho) {
        double[] z = IntStream.range(0, Grid.CELLS)
                .mapToDouble(cell -> Student.NORMAL.score(Grid.survival(cell) - Grid.mass(cell) / 2))
                .toArray();
        return new PairDensity(
                new Kernel() {
                    @Override
                    public double exponent(int first, int second) {
                        return rho * Math.pow(z[first] - z[second], 2) / (2 * (1 - rho * rho));
                    }

                    @Override
                    public boolean isSymmetric() {
                        return true;
                    }
                },
                0);
    }
}
