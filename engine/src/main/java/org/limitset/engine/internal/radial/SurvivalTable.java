package org.limitset.engine.internal.radial;

import org.limitset.engine.internal.fit.TruncatedGamma;

/** log Q(α, z) by cubic interpolation, to about 1e-7, over the range that a set of rays mostly needs. */
final class SurvivalTable {
    private static final int CELLS = 400;

    private final TruncatedGamma gamma;
    private final double start;
    private final double[] values = new double[CELLS + 1];
    private final double[] slopes = new double[CELLS + 1];

    /** The nodes are even in √z, since log Q straightens as z grows. */
    private static final double STEP = 0.025;

    SurvivalTable(Rays rays) {
        this.gamma = rays.gamma();
        this.start = Math.sqrt(Math.max(
                0.25,
                rays.all().stream()
                        .mapToDouble(ray -> ray.rate() * ray.threshold())
                        .min()
                        .orElse(0)));
        for (int i = 0; i <= CELLS; i++) {
            double root = start + i * STEP;
            values[i] = gamma.logSurvival(root * root);
            slopes[i] = -gamma.hazard(root * root) * 2 * root * STEP;
        }
    }

    double log(double z) {
        double position = (Math.sqrt(z) - start) * (1 / STEP);
        if (!(position >= 0 && position < CELLS)) {
            return gamma.logSurvival(z);
        }
        int cell = (int) position;
        double t = position - cell;
        double rise = values[cell + 1] - values[cell];
        return values[cell] + t * (rise + (1 - t) * ((1 - t) * (slopes[cell] - rise) - t * (slopes[cell + 1] - rise)));
    }
}
