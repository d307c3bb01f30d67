package org.limitset.plugins.samplers;

import java.util.List;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeForm;
import org.limitset.api.Option;
import org.limitset.api.Points;

/**
 * Angles with density ∝ g(w)<sup>−d</sup>, where g has the model's form and is fitted to the observed angles by maximum
 * likelihood. The density's constant has no closed form, so the fit alternates with sampling.
 */
public final class GaugeDensitySampler implements AngularSampler {
    private static final int PARTICLES = 4000;
    /** Each round goes about half of the way that is left. */
    private static final int ROUNDS = 8;

    private final int particles;

    /** Creates the plugin. */
    public GaugeDensitySampler() {
        this(PARTICLES);
    }

    /** Fewer particles make a rougher sampler that is quick to test. */
    GaugeDensitySampler(int particles) {
        this.particles = particles;
    }

    @Override
    public String name() {
        return "gauge-density";
    }

    @Override
    public String description() {
        return "Angles from the density of a gauge fitted to the observed ones; smooth, and slow to bootstrap.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WeightedDraws.ANGLES);
    }

    @Override
    public Points angles(Points observed, Context context) {
        GaugeForm form = context.form();
        double[] parameters = context.parameters();
        Points angles = ParticleCloud.draw(form.at(parameters), observed, particles, context.random());
        for (int round = 0; round < ROUNDS && parameters.length > 0; round++) {
            AngularLikelihood likelihood = new AngularLikelihood(form, observed, angles, parameters);
            parameters = context.minimise(likelihood, parameters);
            angles = ParticleCloud.draw(
                    form.at(parameters), likelihood.reweighted(parameters), particles, context.random());
        }
        return ParticleCloud.draw(
                form.at(parameters), angles, context.options().get(WeightedDraws.ANGLES), context.random());
    }
}
