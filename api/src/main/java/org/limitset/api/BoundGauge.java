package org.limitset.api;

/** A {@link GaugeForm} at fixed points, as a fit needs it. It serves one thread, so it may keep scratch space. */
public interface BoundGauge {

    /** Writes g(x<sub>i</sub>) for every point into {@code values}. */
    void values(double[] parameters, double[] values);

    /**
     * Writes Σ<sub>i</sub> factors<sub>i</sub> ∂g(x<sub>i</sub>)/∂θ<sub>k</sub> for every parameter into {@code
     * gradient}. The points' own weights play no part. At a kink, the slope of either side will do.
     */
    void gradient(double[] parameters, double[] factors, double[] gradient);
}
