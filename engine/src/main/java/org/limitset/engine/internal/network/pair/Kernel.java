package org.limitset.engine.internal.network.pair;

/** What a pair's density is before its angular factor and its margins: exp(−exponent) at each pair of cells. */
public interface Kernel {

    /** Returns the exponent, less any terms in one station alone that keep it from being negative or huge. */
    double exponent(int first, int second);

    boolean isSymmetric();
}
