package org.limitset.plugins.classic;

import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The t in [0, min x] that minimises t/γ + g<sub>base</sub>(x − t) at one point. The base need not be convex or smooth,
 * so every dip of a grid is refined. The search runs over the <em>rest</em>, min x − t, which keeps its digits where a
 * base is steep next to a face.
 */
final class Shift {
    private static final int INTERVALS = 10;

    private final ExpGauge gauge;
    private final double[] x;
    private final double[] shifted;
    private final double min;
    private final double spread;
    private double rest;
    private double cost = Double.POSITIVE_INFINITY;
    private boolean kinked;

    Shift(ExpGauge gauge, double[] x) {
        this.gauge = gauge;
        this.x = x;
        this.shifted = new double[x.length];
        double smallest = x[0];
        for (double coordinate : x) {
            smallest = Math.min(smallest, coordinate);
        }
        this.min = smallest;
        this.spread = SymmetricForm.max(x) - min;
        if (min > 0 && spread > 0) {
            search();
        } else {
            visit(min);
            visit(0);
        }
    }

    /** Returns the minimum. */
    double cost() {
        return cost;
    }

    /** Returns t. */
    double length() {
        return min - rest;
    }

    /** Returns x − t. */
    double[] shifted() {
        return Arrays.stream(x).map(coordinate -> coordinate - min + rest).toArray();
    }

    /** Returns whether the minimum lies on a kink of the base, where it is not stationary. */
    boolean kinked() {
        return kinked;
    }

    /** The grid is even in min/max of the shifted point, so it is dense where the angle turns fast. */
    private void search() {
        double[] rests = new double[INTERVALS + 1];
        double[] costs = new double[INTERVALS + 1];
        for (int k = INTERVALS; k >= 0; k--) {
            rests[k] = k == INTERVALS ? min : spread * k * min / (INTERVALS * spread + (INTERVALS - k) * min);
            costs[k] = visit(rests[k]);
        }
        for (int k = 0; k <= INTERVALS; k++) {
            int left = Math.max(0, k - 1);
            int right = Math.min(INTERVALS, k + 1);
            if (costs[k] <= costs[left] && costs[k] <= costs[right] && rests[left] < rests[right]) {
                double inward = 1e-8 * (rests[right] - rests[left]);
                if (k == 0 ? visit(inward) < costs[k] : k < INTERVALS || visit(min - inward) < costs[k]) {
                    refine(rests[left], rests[k], rests[right], 1e-7);
                }
            }
        }
        double step = Math.min(1e-6 * rest, min - rest);
        double centre = rest;
        double before = cost;
        kinked = step > 0 && visit(centre - step) + visit(centre + step) - 2 * before > 1e-3 * step + 1e-14 * before;
        if (kinked) {
            refine(centre - step, centre, centre + step, 1e-15);
        }
    }

    private void refine(double low, double start, double high, double tolerance) {
        new BrentOptimizer(tolerance, Math.max(Double.MIN_NORMAL, 1e-15 * min))
                .optimize(
                        new UnivariateObjectiveFunction(this::visit),
                        new SearchInterval(low, high, start),
                        GoalType.MINIMIZE,
                        MaxEval.unlimited());
    }

    /** Returns the cost of a rest, and keeps it if it is the best so far. A NaN is kept, for the engine to report. */
    private double visit(double trial) {
        for (int j = 0; j < x.length; j++) {
            shifted[j] = x[j] - min + trial;
        }
        double value = (min - trial) / gauge.gamma() + gauge.base().value(shifted);
        if (value < cost || Double.isNaN(value)) {
            cost = value;
            rest = trial;
        }
        return value;
    }
}
