package org.limitset.plugins.piecewiselinear;

import java.util.List;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;

/**
 * g(x) = Σ λ<sub>k</sub>/θ<sub>k</sub>, where x = Σ λ<sub>k</sub> w<sub>k</sub> over the corners w<sub>k</sub> of its cell
 * in a regular lattice of angles, and θ<sub>k</sub> is the radius of the limit set there.
 */
public final class PiecewiseLinearFamily implements GaugeFamily {
    private static final int MAX_RADII = 500;
    private static final Option<Integer> NODES = Option.integer(
            "nodes",
            0,
            0,
            101,
            "nodes along each edge of the simplex; 0 means 11 for two stations, 7 for three and 5 for four");
    private static final Option<Double> PENALTY = Option.number(
            "penalty", 1, 0, 1e6, "the cost of the mean squared change of slope between neighbouring cells");
    private static final Option<Boolean> BOUNDED =
            Option.flag("bounded", true, "rescale to standard margins, which a graph of several cliques needs");

    @Override
    public String name() {
        return "piecewise-linear";
    }

    @Override
    public String description() {
        return "A limit set of flat faces with a free radius at each node, for shapes that no formula fits.";
    }

    @Override
    public int maxSize() {
        return 4;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(NODES, PENALTY, BOUNDED);
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        Options options = context.options();
        int size = context.size();
        int steps = options.get(NODES) == 0 ? defaultSteps(size) : options.get(NODES) - 1;
        int radii = 1;
        for (int k = 1; k < size; k++) {
            radii = radii * (steps + k) / k;
        }
        if (steps == 0 || radii > MAX_RADII) {
            throw new InputException("piecewise-linear: option 'nodes' must be at least 2 and give at most " + MAX_RADII
                    + " radii, but " + (steps + 1) + " gives " + radii + " on " + size + " stations");
        }
        return new PiecewiseLinearForm(new Lattice(size, steps), options.get(PENALTY), options.get(BOUNDED));
    }

    /** A multiple of the size, so that the diagonal is a node and joint extremes are possible. */
    private static int defaultSteps(int size) {
        return switch (size) {
            case 2 -> 10;
            case 3 -> 6;
            default -> 4;
        };
    }
}
