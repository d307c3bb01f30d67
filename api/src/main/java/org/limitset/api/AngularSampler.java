package org.limitset.api;

import java.util.random.RandomGenerator;

/**
 * The distribution of the angle of an exceedance, as weighted angles. Probabilities sum over them and simulations draw
 * from them, so the two agree. A smooth sampler returns many thousands.
 */
public interface AngularSampler extends Plugin {

    /**
     * Returns angles that stand for the distribution of the observed ones. Only the ratios of their weights count.
     * Returning {@code observed} itself saves the engine from finding the threshold at each angle again.
     */
    Points angles(Points observed, Context context);

    /** What a sampler is told besides the observed angles. The engine implements it. */
    interface Context {

        /** Returns the sampler's options. */
        Options options();

        /** Returns the only source of randomness that a sampler may use. */
        RandomGenerator random();

        /** Returns the form of the model's gauge, over all stations. */
        GaugeForm form();

        /** Returns the parameters of {@link #form} as fitted to the radii. */
        double[] parameters();

        /** Minimises with the study's optimiser, and returns the best point found. */
        double[] minimise(Objective objective, double[] start);
    }
}
