package org.limitset.plugins.classic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.Objective;
import org.limitset.api.Points;
import org.limitset.plugins.internal.scaling.Extent;

/**
 * A mixture at fixed points. Finding its {@link Extent} costs more than all the rest, so differences hold the tips
 * fixed. That is exact to first order, unless a tip sits on a kink that the parameters move.
 */
final class BoundMixture implements BoundGauge {
    private final MixtureForm form;
    private final double[][] rows;
    private double[] searchedAt = {};
    private @Nullable Extent extent;

    BoundMixture(MixtureForm form, Points points) {
        this.form = form;
        this.rows = IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
    }

    @Override
    public void values(double[] parameters, double[] values) {
        Gauge gauge = extentAt(parameters).rescale(form.sum(parameters));
        for (int i = 0; i < rows.length; i++) {
            values[i] = gauge.value(rows[i]);
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        Extent held = extentAt(parameters);
        boolean kinked = IntStream.range(0, parameters.length).anyMatch(k -> movesAKink(held, parameters, k));
        Objective total = Objective.of(form.parameters(), moved -> {
            if (!form.admits(moved)) {
                return Double.POSITIVE_INFINITY;
            }
            Gauge gauge = kinked ? form.at(moved) : held.rescale(form.sum(moved));
            return IntStream.range(0, rows.length)
                    .mapToDouble(i -> factors[i] * gauge.value(rows[i]))
                    .sum();
        });
        total.value(parameters, gradient);
    }

    /** Across a kink, a second difference grows as the step does and not as its square. */
    private boolean movesAKink(Extent held, double[] parameters, int k) {
        double bend = bend(held, parameters, k, 1e-7);
        return bend > 1e-10 && bend(held, parameters, k, 1e-6) < 30 * bend;
    }

    /** Returns the largest second difference of h at a tip, or 0 next to a bound. */
    private double bend(Extent held, double[] parameters, int k, double step) {
        double[] bend = Arrays.stream(held.heights(form.sum(parameters)))
                .map(height -> -2 * height)
                .toArray();
        for (int side = -1; side <= 1; side += 2) {
            double[] moved = parameters.clone();
            moved[k] += side * step;
            if (form.parameters().get(k).clamp(moved[k]) != moved[k] || !form.admits(moved)) {
                return 0;
            }
            double[] heights = held.heights(form.sum(moved));
            Arrays.setAll(bend, j -> bend[j] + heights[j]);
        }
        return Arrays.stream(bend).map(Math::abs).max().orElseThrow();
    }

    private Extent extentAt(double[] parameters) {
        if (extent == null || !Arrays.equals(parameters, searchedAt)) {
            extent = new Extent(form.sum(parameters));
            searchedAt = parameters.clone();
        }
        return extent;
    }
}
