package org.limitset.api;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A function to minimise within bounds. It may have kinks and flat regions, and it serves one thread. */
public interface Objective {

    /** Returns the objective with the given formula, and a gradient from differences. */
    static Objective of(List<Parameter> parameters, ToDoubleFunction<double[]> formula) {
        return new Objective() {
            @Override
            public List<Parameter> parameters() {
                return parameters;
            }

            @Override
            public double value(double[] point) {
                return formula.applyAsDouble(point);
            }
        };
    }

    /** Returns the coordinates, with their bounds. */
    List<Parameter> parameters();

    /** Returns the value, or positive infinity where a joint constraint is broken. */
    double value(double[] point);

    /**
     * Returns the value and, where it is finite, writes the gradient. The default takes central differences, and
     * one-sided ones at a bound or a joint constraint.
     */
    default double value(double[] point, double[] gradient) {
        double value = value(point);
        double[] moved = point.clone();
        List<Parameter> parameters = parameters();
        for (int k = 0; k < point.length; k++) {
            double step = 1e-7 * Math.max(0.1, Math.abs(point[k]));
            double rise = 0;
            double run = 0;
            for (int side = -1; side <= 1; side += 2) {
                moved[k] = parameters.get(k).clamp(point[k] + side * step);
                double there = value(moved);
                if (there != Double.POSITIVE_INFINITY) {
                    rise += side * (there - value);
                    run += side * (moved[k] - point[k]);
                }
            }
            moved[k] = point[k];
            gradient[k] = run > 0 ? rise / run : 0;
        }
        return value;
    }

    /**
     * Returns how far a point is from the first-order conditions: the most that the slope promises for moving one
     * coordinate downhill, by its own size (at least 1) or up to its bound. It is 0 at a smooth minimum.
     */
    default double firstOrderGap(double[] point, double[] gradient) {
        List<Parameter> parameters = parameters();
        double gap = 0;
        for (int k = 0; k < point.length; k++) {
            double room = gradient[k] > 0
                    ? point[k] - parameters.get(k).lower()
                    : parameters.get(k).upper() - point[k];
            gap = Math.max(gap, Math.abs(gradient[k]) * Math.min(room, Math.max(1, Math.abs(point[k]))));
        }
        return gap;
    }
}
