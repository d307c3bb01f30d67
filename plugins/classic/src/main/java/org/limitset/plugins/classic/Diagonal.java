package org.limitset.plugins.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.limitset.api.Gauge;

/**
 * The points x − t for t in [0, min x], along which t/γ + g<sub>base</sub>(x − t) is to be least. The base need not be
 * convex or smooth, so every dip of a grid is refined. The search runs over the <em>rest</em>, min x − t, which keeps its
 * digits where a base is steep next to a face.
 */
final class Diagonal {
    private static final int INTERVALS = 10;

    private final double gamma;
    private final Gauge base;
    private final double[] x;
    private final double[] shifted;
    private final double min;
    private final double spread;

    Diagonal(double gamma, Gauge base, double[] x) {
        this.gamma = gamma;
        this.base = base;
        this.x = x;
        this.shifted = new double[x.length];
        double smallest = x[0];
        for (double coordinate : x) {
            smallest = Math.min(smallest, coordinate);
        }
        this.min = smallest;
        this.spread = SymmetricForm.max(x) - min;
    }

    /** Returns the lowest dip, or t = 0 if none is lower. */
    Dip lowest() {
        Dip lowest = dipAt(min);
        for (Dip dip : min > 0 && spread > 0 ? dips(INTERVALS) : List.of(dipAt(0))) {
            lowest = dip.cost() < lowest.cost() || Double.isNaN(dip.cost()) ? dip : lowest;
        }
        return lowest;
    }

    /** Returns t at a dip. */
    double shift(Dip dip) {
        return min - dip.rest();
    }

    /** Returns t/γ + g<sub>base</sub>(x − t) at a dip. */
    double total(Dip dip) {
        return min / gamma + dip.cost();
    }

    /** Returns x − t at a dip. */
    double[] point(Dip dip) {
        return Arrays.stream(x).map(coordinate -> coordinate - min + dip.rest()).toArray();
    }

    /** Returns the dips with t above 0. The grid is even in min/max, so it is dense where the angle turns fast. */
    List<Dip> dips(int intervals) {
        double[] rests = new double[intervals + 1];
        double[] costs = new double[intervals + 1];
        for (int k = 0; k <= intervals; k++) {
            rests[k] = k == intervals ? min : spread * k * min / (intervals * spread + (intervals - k) * min);
            costs[k] = cost(rests[k]);
        }
        List<Dip> dips = new ArrayList<>();
        for (int k = 0; k <= intervals; k++) {
            int left = Math.max(0, k - 1);
            int right = Math.min(intervals, k + 1);
            if (costs[k] > costs[left] || costs[k] > costs[right] || !(rests[left] < rests[right])) {
                continue;
            }
            double inward = 1e-8 * (rests[right] - rests[left]);
            if (k == 0 && !(cost(inward) < costs[k])) {
                dips.add(dipAt(0));
            } else if (k < intervals || cost(min - inward) < costs[k]) {
                dips.add(refine(rests[left], rests[k], rests[right]));
            }
        }
        return dips;
    }

    /** A smooth dip needs half the digits in its place for all in its value; a kink needs them all. */
    private Dip refine(double low, double start, double high) {
        UnivariatePointValuePair found = brent(low, start, high, 1e-7);
        double rest = found.getPoint();
        double step = Math.min(1e-6 * rest, min - rest);
        boolean kinked =
                step > 0 && cost(rest - step) + cost(rest + step) - 2 * found.getValue() > 1e-3 * step + 1e-14 * spread;
        if (kinked) {
            found = brent(rest - step, rest, rest + step, 1e-15);
        }
        return new Dip(found.getPoint(), found.getValue(), kinked);
    }

    private UnivariatePointValuePair brent(double low, double start, double high, double tolerance) {
        return new BrentOptimizer(tolerance, Math.max(Double.MIN_NORMAL, 1e-15 * Math.min(min, spread)))
                .optimize(
                        new UnivariateObjectiveFunction(this::cost),
                        new SearchInterval(low, high, start),
                        GoalType.MINIMIZE,
                        MaxEval.unlimited());
    }

    private Dip dipAt(double rest) {
        return new Dip(rest, cost(rest), false);
    }

    private double cost(double rest) {
        for (int j = 0; j < x.length; j++) {
            shifted[j] = x[j] - min + rest;
        }
        return base.value(shifted) - rest / gamma;
    }
}
