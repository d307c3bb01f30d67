package org.limitset.plugins.optimisers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.MultivariateOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.limitset.api.Objective;
import org.limitset.api.Option;
import org.limitset.api.Parameter;

/**
 * An objective as Commons Math's optimisers need it: in coordinates of like scale with the start at the origin, at
 * least two of them, and finite everywhere. It remembers the best point that they try.
 */
final class ScaledSearch implements MultivariateFunction {
    static final Option<Integer> MAX_EVALUATIONS = Option.integer(
            "max-evaluations",
            20_000,
            1,
            100_000_000,
            "the most evaluations in one search; a fit searches again until it has converged");

    private final Objective objective;
    private final double[] start;
    private final double[] scales;
    private final double startValue;
    private double[] best;
    private double lowest;
    private int evaluations = 1;

    ScaledSearch(Objective objective, double[] start) {
        this.objective = objective;
        this.start = start;
        this.scales = new double[start.length];
        Arrays.setAll(scales, k -> Scales.of(objective.parameters().get(k), start[k]));
        this.startValue = objective.value(start);
        this.best = start.clone();
        this.lowest = startValue;
    }

    int size() {
        return Math.max(2, start.length);
    }

    double[] filled(double value) {
        double[] filled = new double[size()];
        Arrays.fill(filled, value);
        return filled;
    }

    /** Returns how often the objective has been evaluated, the start included. */
    int evaluations() {
        return evaluations;
    }

    /** Returns how far the best value lies below the start's. */
    double gain() {
        return startValue - lowest;
    }

    /** Runs an optimiser within a budget of evaluations, and returns the best point that it tried. */
    double[] run(MultivariateOptimizer optimiser, int budget, OptimizationData... settings) {
        if (budget <= evaluations) {
            return best;
        }
        List<OptimizationData> data = new ArrayList<>(List.of(settings));
        data.addAll(List.of(
                new ObjectiveFunction(this),
                GoalType.MINIMIZE,
                new InitialGuess(filled(0)),
                new MaxEval(budget - evaluations)));
        try {
            optimiser.optimize(data.toArray(OptimizationData[]::new));
            return best;
        } catch (MathIllegalStateException outOfEvaluationsOrStuck) {
            return best;
        }
    }

    /** Returns the parameters' bounds in these coordinates. One that is idle, or cannot move, gets a width of 1. */
    SimpleBounds bounds() {
        double[] lower = filled(0);
        double[] upper = filled(1);
        for (int k = 0; k < start.length; k++) {
            Parameter parameter = objective.parameters().get(k);
            if (parameter.lower() < parameter.upper()) {
                lower[k] = (parameter.lower() - start[k]) / scales[k];
                upper[k] = (parameter.upper() - start[k]) / scales[k];
            }
        }
        return new SimpleBounds(lower, upper);
    }

    /** The bounds act as mirrors, which unlike clamping leaves no flat outside them in which to get lost. */
    @Override
    public double value(double[] scaled) {
        double[] point = new double[start.length];
        for (int k = 0; k < point.length; k++) {
            Parameter parameter = objective.parameters().get(k);
            double period = 2 * (parameter.upper() - parameter.lower());
            double offset = Math.IEEEremainder(start[k] + scales[k] * scaled[k] - parameter.lower(), period);
            point[k] = Double.isNaN(offset) ? start[k] : parameter.clamp(parameter.lower() + Math.abs(offset));
        }
        evaluations++;
        double value = objective.value(point);
        if (value < lowest) {
            lowest = value;
            best = point;
        }
        return Double.isFinite(value) ? value : startValue + 1 + Math.abs(startValue);
    }
}
