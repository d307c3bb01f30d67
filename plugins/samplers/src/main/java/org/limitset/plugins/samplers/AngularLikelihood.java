package org.limitset.plugins.samplers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * The negative log-likelihood of observed angles under the density ∝ g(w)<sup>−d</sup>, near a gauge g₀ from which
 * particles were drawn. With u = (g₀ / g)<sup>d</sup>, the density's constant is the particles' mean of u. Their root
 * mean square is used in its place: it has the same slope at g₀ and rises faster away from it, which keeps a step
 * within what the particles can vouch for.
 */
final class AngularLikelihood implements Objective {
    private final GaugeForm form;
    private final Points observed;
    private final Points particles;
    private final BoundGauge atObserved;
    private final BoundGauge atParticles;
    private final double[] origin;

    AngularLikelihood(GaugeForm form, Points observed, Points particles, double[] drawnAt) {
        this.form = form;
        this.observed = observed;
        this.particles = particles;
        this.atObserved = form.bind(observed);
        this.atParticles = form.bind(particles);
        this.origin = values(atParticles, particles, drawnAt);
    }

    @Override
    public List<Parameter> parameters() {
        return form.parameters();
    }

    @Override
    public double value(double[] point) {
        return evaluate(point, new double[observed.size()], new double[particles.size()]);
    }

    @Override
    public double value(double[] point, double[] gradient) {
        double[] observedFactors = new double[observed.size()];
        double[] particleFactors = new double[particles.size()];
        double value = evaluate(point, observedFactors, particleFactors);
        if (Double.isFinite(value)) {
            form.penaltyGradient(point, gradient);
            double[] part = new double[gradient.length];
            atObserved.gradient(point, observedFactors, part);
            Arrays.setAll(gradient, k -> gradient[k] + part[k]);
            atParticles.gradient(point, particleFactors, part);
            Arrays.setAll(gradient, k -> gradient[k] + part[k]);
        }
        return value;
    }

    /** Returns the particles, weighted to stand for the density at other parameters. */
    Points reweighted(double[] point) {
        double[] logs = logRatios(values(atParticles, particles, point));
        double largest = Arrays.stream(logs).max().orElseThrow();
        return Points.ofColumns(
                IntStream.range(0, particles.dimension())
                        .mapToObj(particles::column)
                        .toArray(double[][]::new),
                Arrays.stream(logs)
                        .map(log -> Math.max(Math.exp(log - largest), Double.MIN_NORMAL))
                        .toArray());
    }

    /** Returns the value, and writes its derivative with respect to g at each observed angle and each particle. */
    private double evaluate(double[] point, double[] observedFactors, double[] particleFactors) {
        if (!form.admits(point)) {
            return Double.POSITIVE_INFINITY;
        }
        int size = observed.dimension();
        double value = form.penalty(point);
        double[] gauges = values(atObserved, observed, point);
        for (int i = 0; i < gauges.length; i++) {
            value += observed.weight(i) * size * Math.log(gauges[i]);
            observedFactors[i] = observed.weight(i) * size / gauges[i];
        }
        gauges = values(atParticles, particles, point);
        double[] logs = logRatios(gauges);
        double largest = Arrays.stream(logs).max().orElseThrow();
        Arrays.setAll(particleFactors, i -> Math.exp(2 * (logs[i] - largest)));
        double sum = Arrays.stream(particleFactors).sum();
        double count = observed.totalWeight();
        for (int i = 0; i < gauges.length; i++) {
            particleFactors[i] *= -count * size / (sum * gauges[i]);
        }
        return value + count * (largest + 0.5 * Math.log(sum / gauges.length));
    }

    private double[] logRatios(double[] gauges) {
        double[] logs = new double[gauges.length];
        Arrays.setAll(logs, i -> particles.dimension() * Math.log(origin[i] / gauges[i]));
        return logs;
    }

    private static double[] values(BoundGauge gauge, Points points, double[] parameters) {
        double[] values = new double[points.size()];
        gauge.values(parameters, values);
        return values;
    }
}
