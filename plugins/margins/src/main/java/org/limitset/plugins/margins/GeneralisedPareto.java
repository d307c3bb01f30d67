package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.limitset.api.FloodCurve;
import org.limitset.api.State;

/**
 * P(Z > z) = (1 + ξ z / σ)<sup>−1/ξ</sup>, smooth through ξ = 0.
 *
 * @param scale σ
 * @param shape ξ
 */
record GeneralisedPareto(double scale, double shape) implements FloodCurve {
    /** Values of log(1 + ξ max z / σ) at which the search for the maximum likelihood begins. */
    private static final double[] GRID = {-12, -9, -7, -5.5, -4, -3, -2, -1, 0, 1, 2, 3, 4.5, 6, 8, 11, 15, 20};

    /** Fits by maximum likelihood with ξ > −1. Given ξ / σ, the best ξ is a mean, so the search is in one dimension. */
    static GeneralisedPareto fit(double[] excesses, int[] counts) {
        double largest = Arrays.stream(excesses).max().orElseThrow();
        DoubleUnaryOperator profile = s -> {
            GeneralisedPareto best = given(Math.expm1(s) / largest, excesses, counts);
            // Beyond ξ = −1 the likelihood is unbounded; a slope back keeps the search on this side.
            return best.shape > -1 ? Math.log(best.scale / largest) + best.shape : -best.shape;
        };
        double[] values = Arrays.stream(GRID).map(profile).toArray();
        int best = IntStream.range(0, GRID.length)
                .reduce((a, b) -> values[b] < values[a] ? b : a)
                .orElseThrow();
        double s = new BrentOptimizer(1e-8, 1e-8)
                .optimize(
                        new MaxEval(200),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(profile::applyAsDouble),
                        new SearchInterval(
                                GRID[Math.max(best - 1, 0)], GRID[Math.min(best + 1, GRID.length - 1)], GRID[best]))
                .getPoint();
        return given(Math.expm1(s) / largest, excesses, counts);
    }

    @Override
    public Basis basis() {
        return Basis.EXCESS;
    }

    @Override
    public Map<String, Double> parameters() {
        return state().asNumbers();
    }

    @Override
    public State state() {
        return State.EMPTY.with("scale", scale).with("shape", shape);
    }

    @Override
    public double hazard(double z) {
        double t = shape * z / scale;
        return t > -1 ? z / scale * logRatio(t) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double flow(double hazard) {
        return shape == 0 ? scale * hazard : scale * Math.expm1(shape * hazard) / shape;
    }

    private static GeneralisedPareto given(double ratio, double[] excesses, int[] counts) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < excesses.length; i++) {
            sum += counts[i] * excesses[i] * logRatio(ratio * excesses[i]);
            count += counts[i];
        }
        return new GeneralisedPareto(sum / count, ratio * sum / count);
    }

    /** log(1 + t) / t. Dividing by the rounded t cancels the rounding of 1 + t, at a third of log1p's cost. */
    static double logRatio(double t) {
        double sum = 1 + t;
        return sum == 1 ? 1 : Math.log(sum) / (sum - 1);
    }
}
