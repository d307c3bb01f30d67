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
    private static final int SIZE = Grid.CELLS;

    private final Kernel kernel;
    private final double[][] masses;
    private final DecompositionSolver solver;

    public Response(Kernel kernel, double kappa) {
        this.kernel = kernel;
        this.masses = PairDensity.masses(kernel, kappa);
        // With u eliminated. A constant can pass from u to v, so the margin is added to each row to settle it.
        double[][] system = new double[SIZE][SIZE];
        for (int j = 0; j < SIZE; j++) {
            double[] row = system[j];
            Arrays.setAll(row, Grid::mass);
            row[j] += 1;
            for (int i = 0; i < SIZE; i++) {
                double[] given = masses[i];
                double weight = given[j] / (Grid.mass(j) * Grid.mass(i));
                for (int k = 0; k < SIZE; k++) {
                    row[k] -= weight * given[k];
                }
            }
        }
        this.solver = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0).getSolver();
    }

    /** Returns the masses under a kernel that is close to this one, to first order. */
    public double[][] masses(Kernel near) {
        double[][] moved = new double[SIZE][SIZE];
        double[] right = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double[] row = moved[i];
            for (int j = 0; j < SIZE; j++) {
                row[j] = kernel.exponent(i, j) - near.exponent(i, j);
            }
            centre(i, row);
            for (int j = 0; j < SIZE; j++) {
                right[j] -= masses[i][j] * row[j];
            }
        }
        Arrays.setAll(right, j -> right[j] / Grid.mass(j));
        double[] v = solver.solve(new ArrayRealVector(right, false)).toArray();
        for (int i = 0; i < SIZE; i++) {
            double[] row = moved[i];
            for (int j = 0; j < SIZE; j++) {
                row[j] += v[j];
            }
            centre(i, row);
            for (int j = 0; j < SIZE; j++) {
                row[j] = masses[i][j] * (1 + row[j]);
            }
        }
        return moved;
    }

    /** Takes from a row of changes their mean under that row's masses, which is the part of u. */
    private void centre(int first, double[] changes) {
        double mean = Correlation.of(masses[first], changes, 0) / Grid.mass(first);
        for (int j = 0; j < SIZE; j++) {
            changes[j] -= mean;
        }
    }
}
