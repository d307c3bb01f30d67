package org.limitset.plugins.internal.matrices;

import java.util.Optional;
import java.util.stream.IntStream;

/** The factor L of a symmetric positive definite matrix A = L Lᵀ. */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Factors a matrix, or returns nothing if it is not safely positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        return of(matrix, IntStream.range(0, matrix.length).toArray());
    }

    /** Factors the given rows and columns of a matrix, or returns nothing if they are not safely positive definite. */
    public static Optional<Cholesky> of(double[][] matrix, int[] indices) {
        double[][] lower = new double[indices.length][];
        for (int i = 0; i < indices.length; i++) {
            double[] source = matrix[indices[i]];
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (source[indices[j]] - dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = source[indices[i]] - dot(row, row, i);
            if (!(pivot > 1e-14 * source[indices[i]])) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
            lower[i] = row;
        }
        return Optional.of(new Cholesky(lower));
    }

    /** Returns A⁻¹ b. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= lower[i][j] * x[i];
            }
        }
        return x;
    }

    /** Returns A⁻¹. */
    public double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < inverse.length; i++) {
            double[] unit = new double[inverse.length];
            unit[i] = 1;
            inverse[i] = solve(unit);
        }
        return inverse;
    }

    /** Returns the inner product of the first {@code length} entries of two vectors. */
    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
