package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.limitset.engine.internal.Correlation;

/**
 * How a pair's masses follow a small change D of the kernel's exponent, without scaling them afresh. The log of a mass
 * moves by u<sub>i</sub> + v<sub>j</sub> − D<sub>ij</sub>, where u and v keep the margins. That is a linear system, and one
 * factorisation serves every change.
 */
public final class Response {
    private final int size;
    private final double[] margin;
    private final double kappa;
    private final Kernel kernel;
    private final double[][] masses;
    private final DecompositionSolver solver;

    public Response(Kernel kernel, double kappa, int cells) {
        this.size = cells;
        this.margin = Grid.masses(cells);
        this.kappa = kappa;
        this.kernel = kernel;
        this.masses = PairDensity.masses(kernel, kappa, cells);
        // With u eliminated. A constant can pass from u to v, so the margin is added to each row to settle it.
        double[][] system = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] row = system[j];
            System.arraycopy(margin, 0, row, 0, size);
            row[j] += 1;
            for (int i = 0; i < size; i++) {
                double[] given = masses[i];
                double weight = given[j] / (margin[j] * margin[i]);
                for (int k = 0; k < size; k++) {
                    row[k] -= weight * given[k];
                }
            }
        }
        this.solver = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0).getSolver();
    }

    /** Returns the masses under a kernel and a κ that are close to these, to first order. */
    public double[][] masses(Kernel near, double nearKappa) {
        double[][] moved = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = moved[i];
            for (int j = 0; j < size; j++) {
                row[j] = kernel.exponent(i, j) - near.exponent(i, j) + (nearKappa - kappa) * PairDensity.ANGULAR[i][j];
            }
            centre(i, row);
            for (int j = 0; j < size; j++) {
                right[j] -= masses[i][j] * row[j];
            }
        }
        Arrays.setAll(right, j -> right[j] / margin[j]);
        double[] v = solver.solve(new ArrayRealVector(right, false)).toArray();
        for (int i = 0; i < size; i++) {
            double[] row = moved[i];
            for (int j = 0; j < size; j++) {
                row[j] += v[j];
            }
            centre(i, row);
            for (int j = 0; j < size; j++) {
                row[j] = masses[i][j] * (1 + row[j]);
            }
        }
        return moved;
    }

    /** Takes from a row of changes their mean under that row's masses, which is the part of u. */
    private void centre(int first, double[] changes) {
        double mean = Correlation.of(masses[first], changes, 0) / margin[first];
        for (int j = 0; j < size; j++) {
            changes[j] -= mean;
        }
    }
}
