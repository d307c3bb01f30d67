package org.limitset.api;

/** A way to minimise a function within bounds. Whether it has converged is for the engine to judge. */
public interface Optimiser extends Plugin {

    /**
     * Returns the best point found: within the bounds, and no worse than the start. The objective is never called
     * outside its bounds, and the same input gives the same point.
     *
     * @param start within the bounds, with a finite value; left as it is
     */
    double[] minimise(Objective objective, double[] start, Options options);
}
