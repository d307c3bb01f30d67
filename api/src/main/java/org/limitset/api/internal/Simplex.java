package org.limitset.api.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Nelder–Mead descent, with Gao and Han's coefficients for many dimensions.
 */
public final class Simplex {
    private static final int STEPS_PER_COORDINATE = 400;

    private final ToDoubleFunction<double[]> function;
    private final int size;
    private final double[][] corners;
    private final double[] values;

    private Simplex(ToDoubleFunction<double[]> function, double[] start, double step) {
        this.function = function;
        size = start.length;
        corners = new double[size + 1][size];
        values = new double[size + 1];

        for (int k = 0; k <= size; k++) {
            for (int j = 0; j < size; j++) {
                corners[k][j] = start[j] + (j == k ? step : 0);
            }
            values[k] = function.applyAsDouble(corners[k]);
        }
    }

    /**
     * Descends over coordinates ≥ 0, by their square roots, until the values at the corners agree within a relative
     * tolerance. The function itself notes its least value.
     */
    public static void descend(ToDoubleFunction<double[]> function, double[] start, double step, double tolerance) {
        double[] squares = new double[start.length];
        ToDoubleFunction<double[]> ofRoots = roots -> {
            for (int j = 0; j < squares.length; j++) {
                squares[j] = roots[j] * roots[j];
            }
            return function.applyAsDouble(squares);
        };
        new Simplex(ofRoots, Arrays.stream(start).map(Math::sqrt).toArray(), step)
                .settle(least -> least * (1 + tolerance));
    }

    /** Returns the lowest point found, to within a difference of the values. It starts again until that gains nothing. */
    public static double[] minimise(
            ToDoubleFunction<double[]> function, double[] start, double step, double tolerance) {
        Simplex simplex = new Simplex(function, start, step);
        double before = simplex.values[start.length];
        simplex.settle(least -> least + tolerance);
        // A rough search needs no second start.
        boolean gained = tolerance < 1e-4 && simplex.values[0] < before - tolerance;
        return gained ? minimise(function, simplex.corners[0], step, tolerance) : simplex.corners[0];
    }

    private void settle(DoubleUnaryOperator nearEnough) {
        sort();
        for (int left = STEPS_PER_COORDINATE * size;
                left > 0 && values[size] > nearEnough.applyAsDouble(values[0]);
                left--) {
            step();
            sort();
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
        double value = function.applyAsDouble(trial);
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
            values[k] = function.applyAsDouble(corners[k]);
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

    /** Returns the point that lies some share of the way from one to another. */
    public static double[] along(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = from[j] + share * (to[j] - from[j]);
        }
        return point;
    }
}
