package org.limitset.cli.synth;

import org.apache.commons.math3.random.RandomGenerator;

/** A known joint distribution of the stations, on standard exponential margins. */
public interface Copula {

    /** Draws one event, with a value per station. */
    double[] draw(RandomGenerator random);
}
