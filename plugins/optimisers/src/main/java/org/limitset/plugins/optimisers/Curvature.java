package org.limitset.plugins.optimisers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.plugins.internal.matrices.Cholesky;

/** A positive definite stand-in for the Hessian, improved by the BFGS update. */
final class Curvature {
    private final double[][] matrix;

    private Curvature(double[][] matrix) {
        this.matrix = matrix;
    }

    /** Returns a diagonal that makes the first step at most a tenth of each coordinate's scale, even on a flat. */
    static Curvature guessed(Objective objective, double[] point, double[] gradient) {
        double[][] matrix = new double[point.length][point.length];
        for (int k = 0; k < point.length; k++) {
            double reach = 0.1 * Scales.of(objective.parameters().get(k), point[k]);
            matrix[k][k] = Math.max(Math.abs(gradient[k]) / reach, 1e-4 / (reach * reach));
        }
        return new Curvature(matrix);
    }

    /** Returns differences of the gradient, raised until positive definite. They save most steps of a warm start. */
    static Curvature measured(Objective objective, double[] point, double[] gradient) {
        int size = point.length;
        double[][] matrix = new double[size][size];
        double[] moved = point.clone();
        double[] there = new double[size];
        for (int k = 0; k < size; k++) {
            Parameter parameter = objective.parameters().get(k);
            double step = 1e-6 * Scales.of(parameter, point[k]);
            moved[k] = parameter.clamp(point[k] - step >= parameter.lower() ? point[k] - step : point[k] + step);
            if (moved[k] != point[k] && Double.isFinite(objective.value(moved, there))) {
                for (int m = 0; m < size; m++) {
                    double half = 0.5 * (there[m] - gradient[m]) / (moved[k] - point[k]);
                    matrix[k][m] += half;
                    matrix[m][k] += half;
                }
            }
            moved[k] = point[k];
        }
        Curvature guess = guessed(objective, point, gradient);
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, k -> Math.max(Math.abs(matrix[k][k]), 0.2 * guess.matrix[k][k]));
        for (double raise = 1e-3; raise < 1e3; raise *= 4) {
            for (int k = 0; k < size; k++) {
                matrix[k][k] = diagonal[k] * (1 + raise);
            }
            if (Cholesky.of(matrix).isPresent()) {
                return new Curvature(matrix);
            }
        }
        return guess;
    }

    /** Returns the Newton step in the coordinates that no bound holds back, or nothing if rounding has spoilt it. */
    Optional<double[]> direction(List<Parameter> parameters, double[] point, double[] gradient) {
        int[] free = IntStream.range(0, point.length)
                .filter(k -> !blocked(parameters.get(k), point[k], -gradient[k]))
                .toArray();
        while (true) {
            Optional<Cholesky> factor = Cholesky.of(matrix, free);
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            double[] solved = factor.get()
                    .solve(Arrays.stream(free).mapToDouble(k -> -gradient[k]).toArray());
            double[] direction = new double[point.length];
            for (int i = 0; i < free.length; i++) {
                direction[free[i]] = solved[i];
            }
            int before = free.length;
            free = Arrays.stream(free)
                    .filter(k -> !blocked(parameters.get(k), point[k], direction[k]))
                    .toArray();
            if (free.length == before) {
                return Optional.of(direction);
            }
        }
    }

    /** Learns from a step and the change in gradient over it, unless that would lose positive definiteness. */
    void update(double[] step, double[] change) {
        int size = step.length;
        double[] predicted = new double[size];
        Arrays.setAll(predicted, k -> Cholesky.dot(matrix[k], step, size));
        double expected = Cholesky.dot(predicted, step, size);
        double observed = Cholesky.dot(change, step, size);
        if (expected > 0 && observed > 1e-10 * expected) {
            for (int k = 0; k < size; k++) {
                for (int m = 0; m < size; m++) {
                    matrix[k][m] += change[k] * change[m] / observed - predicted[k] * predicted[m] / expected;
                }
            }
        }
    }

    private static boolean blocked(Parameter parameter, double value, double move) {
        return (move < 0 && value <= parameter.lower()) || (move > 0 && value >= parameter.upper());
    }
}
