package org.limitset.api;

/**
 * The density f of two stations on standard exponential margins. Its gauge is the limit of −log f(tx, ty) / t.
 *
 * <p>It may leave out a constant factor, since the engine scales it to exact margins. It is immutable, and is called from
 * several threads at once.
 */
@FunctionalInterface
public interface Density {
    /** Returns log f(x, y) for x and y above 0. A fit asks for values up to 32. Where f is 0 it is −∞. */
    double log(double x, double y);

    /** Prepares for every pair of some levels. Override it to do once what depends on one level alone. */
    default Bound bind(double[] levels) {
        double[] kept = levels.clone();
        return (first, second) -> log(kept[first], kept[second]);
    }

    /** A density at fixed levels. */
    @FunctionalInterface
    interface Bound {
        /** Returns log f at two of the levels, given by their positions. */
        double log(int first, int second);
    }
}
