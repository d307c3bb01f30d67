package org.limitset.api;

/** A way to estimate r₀(w), the τ quantile of the radius at each angle. Events beyond it are the exceedances. */
public interface ThresholdEstimator extends Plugin {

    /**
     * Estimates the threshold from events on exponential margins.
     *
     * @throws InputException if the estimator cannot work on these events
     */
    RadialThreshold bind(Points events, Context context);

    /** What an estimator is told besides the events. The engine implements it. */
    interface Context {

        /** Returns the quantile level τ. */
        double tau();

        /** Returns the estimator's options. */
        Options options();

        /** Returns the graph's gauge with the given family on every clique, at its starting values for the events. */
        Gauge pilot(PluginSpec family);
    }
}
