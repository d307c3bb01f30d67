package org.limitset.plugins.optimisers;

import java.util.List;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Option;
import org.limitset.api.Options;

/** The covariance matrix adaptation evolution strategy, from Commons Math, with a fixed seed. */
public final class CmaEs implements Optimiser {

    /** Creates the plugin. */
    public CmaEs() {}

    @Override
    public String name() {
        return "cma-es";
    }

    @Override
    public String description() {
        return "An evolution strategy; needs no derivatives, is slow, and copes with rough likelihoods.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ScaledSearch.MAX_EVALUATIONS);
    }

    @Override
    public double[] minimise(Objective objective, double[] start, Options options) {
        ScaledSearch search = new ScaledSearch(objective, start);
        return search.run(
                new CMAESOptimizer(
                        Integer.MAX_VALUE, 0, true, 0, 0, new MersenneTwister(1), false, (step, before, now) -> false),
                options.get(ScaledSearch.MAX_EVALUATIONS),
                new CMAESOptimizer.Sigma(search.filled(0.05)),
                new CMAESOptimizer.PopulationSize(8 + (int) (3 * Math.log(search.size()))),
                SimpleBounds.unbounded(search.size()));
    }
}
