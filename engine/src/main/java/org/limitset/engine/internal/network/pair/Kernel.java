package org.limitset.engine.internal.network.pair;

import org.limitset.api.Density;

/** What a pair's density is before its angular factor and its margins: exp(−exponent) at each pair of cells. */
public interface Kernel {
    /** Returns the kernel of a density that a family states. */
    static Kernel of(Density density) {
        return new StatedKernel(density);
    }

    /** Returns the exponent, less any terms in one station alone that keep it from being negative or huge. */
    double exponent(int first, int second);

    boolean isSymmetric();

    /** Returns whether another kernel is known to be the same. */
    default boolean isSameAs(Kernel other) {
        return equals(other);
    }
}
