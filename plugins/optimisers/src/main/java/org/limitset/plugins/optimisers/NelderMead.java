package org.limitset.plugins.optimisers;

import java.util.List;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Option;
import org.limitset.api.Options;

/** The Nelder–Mead simplex, from Commons Math, with Gao and Han's coefficients for many parameters. */
public final class NelderMead implements Optimiser {
    private static final int MAX_RUNS = 5;

    /** Creates the plugin. */
    public NelderMead() {}

    @Override
    public String name() {
        return "nelder-mead";
    }

    @Override
    public String description() {
        return "The simplex method; needs no derivatives, and suits a few parameters.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ScaledSearch.MAX_EVALUATIONS);
    }

    @Override
    public double[] minimise(Objective objective, double[] start, Options options) {
        // Corners that tie across a bound pass for convergence, so the simplex is set up afresh until that gains
        // nothing.
        double[] best = start;
        int budget = options.get(ScaledSearch.MAX_EVALUATIONS);
        for (int run = 0; run < MAX_RUNS && budget > 0; run++) {
            ScaledSearch search = new ScaledSearch(objective, best);
            best = run(search, -0.05 * Math.pow(-0.618, run), budget);
            budget -= search.evaluations();
            if (run > 0 && !(search.gain() > 1e-9)) {
                break;
            }
        }
        return best;
    }

    private static double[] run(ScaledSearch search, double step, int budget) {
        double size = search.size();
        return search.run(
                new SimplexOptimizer(1e-14, 1e-14),
                budget,
                new NelderMeadSimplex(search.filled(step), 1, 1 + 2 / size, 0.75 - 0.5 / size, 1 - 1 / size));
    }
}
