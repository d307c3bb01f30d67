package org.limitset.api;

import java.util.function.ToDoubleFunction;

/**
 * Nelder–Mead descent over coordinates ≥ 0, with Gao and Han's coefficients for many dimensions. It moves their square
 * roots, which need no bounds. The function itself notes its least value.
 */
final class Simplex {
    private static final int STEPS_PER_COORDINATE = 400;

    private final ToDoubleFunction<double[]> function;
    private final int size;
    private final double[][] corners;
    private final double[] values;
    private final double[] squares;

    private Simplex(ToDoubleFunction<double[]> function, double[] start, double step) {
        this.function = function;
        size = start.length;
        corners = new double[size + 1][size];
        values = new double[size + 1];
        squares = new double[size];
        for (int k = 0; k <= size; k++) {
            for (int j = 0; j < size; j++) {
                corners[k][j] = Math.sqrt(start[j]) + (j == k ? step : 0);
            }
            values[k] = valueAt(corners[k]);
        }
    }

    /** Descends from a start until the values at the corners agree within a relative tolerance. */
    static void descend(ToDoubleFunction<double[]> function, double[] start, double step, double tolerance) {
        Simplex simplex = new Simplex(function, start, step);
        for (int left = STEPS_PER_COORDINATE * start.length; left > 0; left--) {
            simplex.sort();
            if (!(simplex.values[start.length] > simplex.values[0] * (1 + tolerance))) {
                return;
            }
            simplex.step();
        }
    }

    private void step() {
        double[] centre = new double[size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < size; j++) {
                centre[j] += corners[k][j] / size;
            }
        }
        double[] worst = corners[size];
        double runnerUp = values[size - 1];
        boolean reflected = replaceWorst(along(centre, worst, -1));
        if (values[size] < values[0]) {
            replaceWorst(along(centre, worst, -1 - 2.0 / size));
        } else if (values[size] >= runnerUp) {
            double contraction = 0.75 - 0.5 / size;
            if (!replaceWorst(along(centre, worst, reflected ? -contraction : contraction))) {
                shrink();
            }
        }
    }

    private boolean replaceWorst(double[] trial) {
        double value = valueAt(trial);
        boolean better = value < values[size];
        if (better) {
            corners[size] = trial;
            values[size] = value;
        }
        return better;
    }

    private void shrink() {
        for (int k = 1; k <= size; k++) {
            corners[k] = along(corners[0], corners[k], 1 - 1.0 / size);
            values[k] = valueAt(corners[k]);
        }
    }

    private void sort() {
        for (int k = 1; k <= size; k++) {
            double[] corner = corners[k];
            double value = values[k];
            int place = k;
            for (; place > 0 && values[place - 1] > value; place--) {
                corners[place] = corners[place - 1];
                values[place] = values[place - 1];
            }
            corners[place] = corner;
            values[place] = value;
        }
    }

    static double[] along(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = from[j] + share * (to[j] - from[j]);
        }
        return point;
    }

    private double valueAt(double[] roots) {
        for (int j = 0; j < size; j++) {
            squares[j] = roots[j] * roots[j];
        }
        return function.applyAsDouble(squares);
    }
}
