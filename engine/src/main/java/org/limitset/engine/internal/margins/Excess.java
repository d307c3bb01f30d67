package org.limitset.engine.internal.margins;

/** The distribution of a flow's excess over its station's threshold. */
interface Excess {

    /** Returns −log P(Z > z). */
    double cumulativeHazard(double z);

    /** Returns the z at which −log P(Z > z) is {@code hazard}. */
    double excess(double hazard);
}
