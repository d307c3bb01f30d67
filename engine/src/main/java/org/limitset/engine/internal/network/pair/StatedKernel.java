package org.limitset.engine.internal.network.pair;

import java.util.stream.IntStream;
import org.limitset.api.Density;

/** A stated density at the middles of the cells, over the root of its margins there. */
final class StatedKernel implements Kernel {
    private static final double[] LEVELS =
            IntStream.range(0, Grid.CELLS).mapToDouble(Grid::level).toArray();
    private static final double[] OWN = IntStream.range(0, Grid.CELLS)
            .mapToDouble(k -> LEVELS[k] + Math.log(Grid.mass(k)) / 2)
            .toArray();

    /** A density is smooth, so two that agree at all pairs of these cells are the same. */
    private static final int[] SAMPLE = {4, 15, 27, 38, 50, 75};

    private final Density.Bound density;

    /** The log of any constant that the density leaves out, roughly. */
    private final double offset;

    StatedKernel(Density stated) {
        this.density = stated.bind(LEVELS.clone());
        double highest = Double.NEGATIVE_INFINITY;
        for (int k : SAMPLE) {
            highest = Math.max(highest, density.log(k, k) + 2 * OWN[k]);
        }
        this.offset = Double.isFinite(highest) ? highest : 0;
    }

    @Override
    public double exponent(int first, int second) {
        double exponent = offset - density.log(first, second) - OWN[first] - OWN[second];
        return exponent > PairDensity.FLOOR ? PairDensity.FLOOR : Math.max(-PairDensity.FLOOR, exponent);
    }

    @Override
    public boolean isSymmetric() {
        return agrees((first, second) -> density.log(second, first), 1e-9);
    }

    @Override
    public boolean isSameAs(Kernel other) {
        return other instanceof StatedKernel stated && agrees(stated.density, 0);
    }

    private boolean agrees(Density.Bound other, double tolerance) {
        for (int i : SAMPLE) {
            for (int j : SAMPLE) {
                if (Math.abs(density.log(i, j) - other.log(i, j)) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }
}
