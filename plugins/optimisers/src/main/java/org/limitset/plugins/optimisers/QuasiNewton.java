package org.limitset.plugins.optimisers;

import java.util.List;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Option;
import org.limitset.api.Options;

/**
 * BFGS within bounds. Its line search asks only for the weak Wolfe conditions, with which BFGS also makes its way along
 * kinks (Lewis and Overton, "Nonsmooth optimization via quasi-Newton methods").
 */
public final class QuasiNewton implements Optimiser {
    private static final Option<Integer> MAX_ITERATIONS =
            Option.integer("max-iterations", 2000, 1, 1_000_000, "the most steps in one run");
    private static final Option<Double> TOLERANCE =
            Option.number("tolerance", 1e-4, 0, 1, "stop when no slope promises a larger gain than this");

    /** Creates the plugin. */
    public QuasiNewton() {}

    @Override
    public String name() {
        return "quasi-newton";
    }

    @Override
    public String description() {
        return "BFGS within bounds, using gradients; also gets through kinks and flat regions.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MAX_ITERATIONS, TOLERANCE);
    }

    @Override
    public double[] minimise(Objective objective, double[] start, Options options) {
        Descent descent = new Descent(objective, start, options.get(TOLERANCE), options.get(MAX_ITERATIONS));
        descent.run(Curvature.measured(objective, start, descent.gradient()));
        // Curvature measured across a kink misleads, so what is left is tried again without it.
        for (int restart = 0; restart < 10 && !descent.finished(); restart++) {
            double before = descent.value();
            descent.run(Curvature.guessed(objective, descent.point(), descent.gradient()));
            if (before - descent.value() < 1e-7) {
                break;
            }
        }
        return descent.point();
    }
}
