package org.limitset.plugins.samplers;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.limitset.api.Gauge;
import org.limitset.api.Points;

/**
 * Draws from the density ∝ exp(−g(x)), whose angles have density ∝ g(w)<sup>−d</sup>. The particles take Metropolis
 * steps in s = √x along the difference of two others, so the steps follow the cloud's shape however narrow it is.
 */
final class ParticleCloud {
    private static final int SWEEPS_PER_STATION = 6;

    private final Gauge gauge;
    private final RandomGenerator random;
    private final double[][] roots;
    private final double[] logDensities;
    private final double[] scratch;

    private ParticleCloud(Gauge gauge, Points start, int count, RandomGenerator random) {
        this.gauge = gauge;
        this.random = random;
        this.scratch = new double[gauge.size()];
        this.roots = Arrays.stream(WeightedDraws.of(start.weights(), count))
                .mapToObj(i -> onRay(start.row(i)))
                .toArray(double[][]::new);
        this.logDensities = Arrays.stream(roots).mapToDouble(this::logDensity).toArray();
    }

    /** Returns {@code count} angles, from particles that set out at the given weighted angles. */
    static Points draw(Gauge gauge, Points start, int count, RandomGenerator random) {
        ParticleCloud cloud = new ParticleCloud(gauge, start, count, random);
        for (int sweep = 0; sweep < SWEEPS_PER_STATION * gauge.size(); sweep++) {
            cloud.sweep();
        }
        return Points.ofRows(Arrays.stream(cloud.roots)
                        .map(root -> Arrays.stream(root).map(s -> s * s).toArray())
                        .toArray(double[][]::new))
                .angles();
    }

    /** Given its angle, a particle's radius is gamma with shape d and rate g(w). */
    private double[] onRay(double[] angle) {
        double radius = DoubleStream.generate(random::nextExponential)
                        .limit(angle.length)
                        .sum()
                / gauge.value(angle);
        return Arrays.stream(angle)
                .map(w -> Math.sqrt(radius * Math.max(w, 1e-9)))
                .toArray();
    }

    private void sweep() {
        double length = 2.38 / Math.sqrt(2.0 * scratch.length);
        double[] proposal = new double[scratch.length];
        for (int i = 0; i < roots.length; i++) {
            double[] from = roots[random.nextInt(roots.length)];
            double[] to = roots[random.nextInt(roots.length)];
            for (int j = 0; j < proposal.length; j++) {
                // The jitter lets a cloud that began on a few rays leave the space that they span.
                proposal[j] = roots[i][j] + length * (to[j] - from[j]) + 0.01 * (random.nextDouble() - 0.5);
            }
            double logDensity = logDensity(proposal);
            if (logDensity + random.nextExponential() > logDensities[i]) {
                System.arraycopy(proposal, 0, roots[i], 0, proposal.length);
                logDensities[i] = logDensity;
            }
        }
    }

    private double logDensity(double[] root) {
        double logJacobian = 0;
        for (int j = 0; j < root.length; j++) {
            if (root[j] <= 0) {
                return Double.NEGATIVE_INFINITY;
            }
            scratch[j] = root[j] * root[j];
            logJacobian += Math.log(root[j]);
        }
        return logJacobian - gauge.value(scratch);
    }
}
