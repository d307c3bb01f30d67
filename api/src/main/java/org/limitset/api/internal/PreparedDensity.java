package org.limitset.api.internal;

import org.limitset.api.Density;

/** A density that is written once, for many levels at a time, as the bundled families' are. */
public interface PreparedDensity extends Density {
    @Override
    Bound bind(double[] levels);

    @Override
    default double log(double x, double y) {
        return bind(new double[] {x, y}).log(0, 1);
    }

    /** Returns log(e<sup>a</sup> + e<sup>b</sup>), without overflow. */
    static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
