package org.limitset.plugins.optimisers;

import java.util.List;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Option;
import org.limitset.api.Options;

/** Powell's BOBYQA, from Commons Math. */
public final class Bobyqa implements Optimiser {

    /** Creates the plugin. */
    public Bobyqa() {}

    @Override
    public String name() {
        return "bobyqa";
    }

    @Override
    public String description() {
        return "Quadratic models in a trust region; needs no derivatives, and suits smooth gauges.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ScaledSearch.MAX_EVALUATIONS);
    }

    @Override
    public double[] minimise(Objective objective, double[] start, Options options) {
        ScaledSearch search = new ScaledSearch(objective, start);
        return search.run(
                new BOBYQAOptimizer(2 * search.size() + 1, 0.02, 1e-9),
                options.get(ScaledSearch.MAX_EVALUATIONS),
                search.bounds());
    }
}
