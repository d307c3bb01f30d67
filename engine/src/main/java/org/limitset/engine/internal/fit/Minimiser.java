package org.limitset.engine.internal.fit;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.plugins.Configured;
import org.limitset.engine.result.ConvergenceException;

/**
 * Runs an optimiser until it has truly converged, since optimisers report success where they have merely stopped. A
 * point has converged when the first-order conditions hold or, as at a kink, when neither small moves along each
 * coordinate nor a restart from nearby finds anything better.
 */
public final class Minimiser {
    private static final double FIRST_ORDER_GAP = 2e-3;
    private static final double NO_GAIN = 1e-4;
    private static final int MAX_RESTARTS = 12;

    private final Configured<Optimiser> optimiser;

    @Inject
    public Minimiser(Configured<Optimiser> optimiser) {
        this.optimiser = optimiser;
    }

    /** Returns the best point of one run, converged or not. */
    public double[] improve(Objective objective, double[] start) {
        if (start.length == 0) {
            return start;
        }
        double[] found = optimiser.plugin().minimise(objective, start.clone(), optimiser.options());
        List<Parameter> parameters = objective.parameters();
        boolean usable = found.length == start.length
                && IntStream.range(0, found.length)
                        .allMatch(k -> parameters.get(k).clamp(found[k]) == found[k]);
        return usable ? better(objective, start, found) : start;
    }

    /**
     * Returns a minimum.
     *
     * @param what names the fit in the error if there is none
     * @throws ConvergenceException if the search does not converge
     */
    public double[] converge(Objective objective, double[] start, String what) {
        if (!Double.isFinite(objective.value(start))) {
            throw new ConvergenceException(
                    what + " did not converge: the likelihood is zero at the starting values; give other start values");
        }
        double[] point = improve(objective, start);
        double[] gradient = new double[point.length];
        for (int restart = 0; restart < MAX_RESTARTS; restart++) {
            double value = objective.value(point, gradient);
            if (objective.firstOrderGap(point, gradient) <= FIRST_ORDER_GAP) {
                return point;
            }
            double[] probed = probe(objective, point, value);
            point = better(objective, improve(objective, probed), improve(objective, nudged(objective, probed)));
            if (value - objective.value(point) < NO_GAIN) {
                return point;
            }
        }
        throw new ConvergenceException(
                what + " did not converge: optimiser '" + optimiser.plugin().name()
                        + "' was still finding better values after " + MAX_RESTARTS
                        + " restarts; try another optimiser, other start values or fewer parameters");
    }

    /** Tries steps of several sizes along each coordinate in turn, keeping those that help. */
    private static double[] probe(Objective objective, double[] start, double startValue) {
        double[] point = start.clone();
        double lowest = startValue;
        for (int k = 0; k < point.length; k++) {
            double centre = point[k];
            double best = centre;
            for (double step : new double[] {1e-2, -1e-2, 1e-3, -1e-3, 1e-4, -1e-4}) {
                point[k] = objective.parameters().get(k).clamp(centre + step * Math.max(1, Math.abs(centre)));
                double value = objective.value(point);
                if (value < lowest) {
                    lowest = value;
                    best = point[k];
                }
            }
            point[k] = best;
        }
        return point;
    }

    private static double[] nudged(Objective objective, double[] point) {
        double[] nudged = new double[point.length];
        Arrays.setAll(nudged, k -> {
            Parameter parameter = objective.parameters().get(k);
            return parameter.clamp(point[k] + 0.03 * (parameter.start() - point[k]));
        });
        return Double.isFinite(objective.value(nudged)) ? nudged : point;
    }

    private static double[] better(Objective objective, double[] first, double[] second) {
        return objective.value(second) <= objective.value(first) ? second : first;
    }
}
