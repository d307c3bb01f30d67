package org.limitset.api.internal;

import java.util.Locale;
import java.util.Optional;
import org.limitset.api.Density;
import org.limitset.api.Gauge;

/**
 * Tells whether a density has a gauge. Far along a ray, −log f rises at the rate g. How far is enough differs, and a plainly
 * written density loses its digits at some point, so it passes if all rays agree with the gauge at any one distance.
 */
public final class DensityCheck {
    private static final double[][] RAYS = {{1, 1}, {1, 0.7}, {0.7, 1}, {1, 0.3}, {0.3, 1}};

    /** A power of x before exp(−g) adds about 1/x to the rate, which is under this by x = 30. */
    private static final double TOLERANCE = 0.04;

    private static final double NEAREST = 15;
    private static final double FARTHEST = 4000;

    private DensityCheck() {}

    /** Returns what is wrong with a density, in words, or nothing. */
    public static Optional<String> faultOf(Density density, Gauge gauge) {
        String fault = "the density is not positive and finite at x = " + 2 * NEAREST;
        double least = Double.POSITIVE_INFINITY;
        for (double t = NEAREST; t < FARTHEST && least > TOLERANCE; t *= 2) {
            double worst = -1;
            String there = fault;
            for (double[] ray : RAYS) {
                double rate = (density.log(t * ray[0], t * ray[1]) - density.log(2 * t * ray[0], 2 * t * ray[1])) / t;
                double g = gauge.value(ray.clone());
                double error = Double.isFinite(rate) ? Math.abs(rate / g - 1) : Double.POSITIVE_INFINITY;
                if (error > worst) {
                    worst = error;
                    there = String.format(
                            Locale.ROOT,
                            "the density has another gauge: far along the ray through (%s, %s), -log f rises at the rate %.3f, where g is %.3f",
                            ray[0],
                            ray[1],
                            rate,
                            g);
                }
            }
            fault = worst < least ? there : fault;
            least = Math.min(least, worst);
        }
        return least <= TOLERANCE ? Optional.empty() : Optional.of(fault);
    }
}
