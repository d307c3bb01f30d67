package org.limitset.cli.synth;

import org.apache.commons.math3.random.RandomGenerator;

/** A known joint distribution of the stations, on standard exponential margins. */
public sealed interface Copula permits MarkovTree, LogisticCopula {

    /** Draws one event, with a value per station. */
    double[] draw(RandomGenerator random);
}
