package org.limitset.plugins.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.api.Gauge;
import org.limitset.plugins.internal.matrices.Cholesky;
import org.limitset.plugins.internal.matrices.QuietSolvers;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The minimum of a Gaussian gauge over some stations. In s = √x it is a quadratic programme with s ≥ 0. The familiar
 * answer, the gauge of the sub-matrix of Σ, holds only where the s that it implies for the dropped stations is ≥ 0.
 */
final class GaussianMarginal implements Gauge {
    private final double[][] correlation;
    private final double[][] precision;
    private final int[] kept;
    private final int[] dropped;
    private final Cholesky keptCorrelation;

    GaussianMarginal(double[][] correlation, double[][] precision, int[] kept) {
        this.correlation = correlation;
        this.precision = precision;
        this.kept = kept;
        this.dropped = IntStream.range(0, correlation.length)
                .filter(j -> Arrays.binarySearch(kept, j) < 0)
                .toArray();
        this.keptCorrelation = Cholesky.of(correlation, kept).orElseThrow();
    }

    @Override
    public int size() {
        return kept.length;
    }

    @Override
    public double value(double[] x) {
        double[] roots = new double[kept.length];
        Arrays.setAll(roots, j -> Math.sqrt(x[j]));
        double[] solved = keptCorrelation.solve(roots);
        double unconstrained = Cholesky.dot(roots, solved, roots.length);
        double[] implied = new double[dropped.length];
        boolean feasible = true;
        for (int m = 0; m < dropped.length; m++) {
            for (int j = 0; j < kept.length; j++) {
                implied[m] += correlation[dropped[m]][kept[j]] * solved[j];
            }
            feasible &= implied[m] >= 0;
        }
        return feasible ? unconstrained : unconstrained * (1 + costOfConstraint(implied, Math.sqrt(unconstrained)));
    }

    /** The least yᵀ P y with y ≥ −implied / scale, where P is the dropped stations' block of Σ⁻¹. */
    private double costOfConstraint(double[] implied, double scale) {
        int size = dropped.length;
        double[][] block = new double[size][size];
        double[][] negatedIdentity = new double[size][size];
        double[] limits = new double[size];
        for (int m = 0; m < size; m++) {
            for (int k = 0; k < size; k++) {
                block[m][k] = precision[dropped[m]][dropped[k]];
            }
            negatedIdentity[m][m] = -1;
            limits[m] = implied[m] / scale;
        }
        QuietSolvers.start();
        Optimisation.Result result = ConvexSolver.newBuilder()
                .objective(RawStore.wrap(block), R064Store.FACTORY.make(size, 1))
                .inequalities(RawStore.wrap(negatedIdentity), R064Store.FACTORY.column(limits))
                .build()
                .solve();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("the Gaussian marginal's quadratic programme ended " + result.getState());
        }
        double[] y = result.toRawCopy1D();
        return IntStream.range(0, size)
                .mapToDouble(m -> y[m] * Cholesky.dot(block[m], y, size))
                .sum();
    }
}
