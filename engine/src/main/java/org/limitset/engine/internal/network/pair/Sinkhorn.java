package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Scales the rows and columns of a positive kernel until both its margins are the grid's. */
final class Sinkhorn {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_SWEEPS = 3000;

    private Sinkhorn() {}

    /** Scales a kernel in place. It may be of the first cells only. */
    static void scale(double[][] kernel, boolean symmetric) {
        double[] margin = Grid.masses(kernel.length);
        double[] rows = Arrays.stream(margin).map(Math::sqrt).toArray();
        double[] columns = rows;
        // Half steps on the symmetric problem converge in a few dozen sweeps, however strong the dependence. They also
        // give the general one a start from which it has only the asymmetry left to remove.
        double[][] transposed = symmetric ? kernel : transpose(kernel);
        double[][] mean = symmetric ? kernel : mean(kernel, transposed);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (step(mean, margin, rows, rows, Math::sqrt) < (symmetric ? TOLERANCE : 1e-2)) {
                break;
            }
        }
        if (!symmetric) {
            columns = rows.clone();
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                int halvings = Math.min(5, 2 + sweep / 100);
                DoubleUnaryOperator move = ratio -> overshoot(ratio, halvings);
                step(kernel, margin, rows, columns, move);
                if (step(transposed, margin, columns, rows, move) < TOLERANCE) {
                    break;
                }
            }
        }
        for (int i = 0; i < kernel.length; i++) {
            double[] row = kernel[i];
            for (int j = 0; j < kernel.length; j++) {
                row[j] *= rows[i] * columns[j];
            }
        }
    }

    static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    private static double[][] mean(double[][] first, double[][] second) {
        double[][] mean = new double[first.length][first.length];
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < first.length; j++) {
                mean[i][j] = (first[i][j] + second[i][j]) / 2;
            }
        }
        return mean;
    }

    /** Moves the columns' scales by a function of the ratio that would make them right, and returns how wrong they were. */
    private static double step(
            double[][] kernel, double[] margin, double[] rows, double[] columns, DoubleUnaryOperator move) {
        double[] sums = new double[margin.length];
        for (int i = 0; i < margin.length; i++) {
            double[] row = kernel[i];
            double scale = rows[i];
            for (int j = 0; j < margin.length; j++) {
                sums[j] += scale * row[j];
            }
        }
        double worst = 0;
        for (int j = 0; j < margin.length; j++) {
            double ratio = margin[j] / (columns[j] * sums[j]);
            worst = Math.max(worst, Math.abs(ratio - 1));
            columns[j] *= move.applyAsDouble(ratio);
        }
        return worst;
    }

    /** Over-relaxation by 2 − 2^−halvings, which is safe only near the solution. A slow problem needs it near 2. */
    private static double overshoot(double ratio, int halvings) {
        double root = ratio;
        for (int k = 0; k < halvings; k++) {
            root = Math.sqrt(root);
        }
        return Math.abs(ratio - 1) < 0.3 ? ratio * ratio / root : ratio;
    }
}
