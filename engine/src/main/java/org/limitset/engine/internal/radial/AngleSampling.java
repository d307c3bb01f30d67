package org.limitset.engine.internal.radial;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Objective;
import org.limitset.api.Options;
import org.limitset.api.Points;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.fit.Minimiser;
import org.limitset.engine.internal.plugins.Configured;

/** Runs the study's angular sampler on a fit. */
public final class AngleSampling {
    private final Configured<AngularSampler> sampler;
    private final Minimiser minimiser;

    @Inject
    AngleSampling(Configured<AngularSampler> sampler, Minimiser minimiser) {
        this.sampler = sampler;
        this.minimiser = minimiser;
    }

    /** Returns the rays through the sampler's angles, or nothing if those are the observed ones. */
    @SuppressWarnings("ReferenceEquality") // a sampler says that it changed nothing by returning its argument
    public Optional<Rays> rays(Dependence fit, RandomGenerator random, Workers workers) {
        Exceedances exceedances = fit.exceedances();
        Points angles = sampler.plugin().angles(exceedances.angles(), new AngularSampler.Context() {
            @Override
            public Options options() {
                return sampler.options();
            }

            @Override
            public RandomGenerator random() {
                return random;
            }

            @Override
            public GaugeForm form() {
                return fit.form();
            }

            @Override
            public double[] parameters() {
                return fit.values().clone();
            }

            @Override
            public double[] minimise(Objective objective, double[] start) {
                return minimiser.improve(objective, start);
            }
        });
        if (angles == exceedances.angles()) {
            return Optional.empty();
        }
        if (angles.size() == 0
                || angles.dimension() != exceedances.angles().dimension()
                || !Arrays.stream(angles.radii()).allMatch(sum -> Math.abs(sum - 1) < 1e-6)) {
            throw new InputException("sampler '" + sampler.plugin().name()
                    + "' must return angles with one coordinate per station that add up to 1; correct the plugin");
        }
        return Optional.of(new Rays(fit, angles, exceedances.thresholdsAt(angles, workers)));
    }
}
