package org.limitset.plugins.classic;

import org.limitset.api.internal.PreparedDensity;

/** The density of a pair of {@link InvertedBb1Family}. */
record InvertedBb1Density(double theta, double delta) implements PreparedDensity {

    @Override
    public Bound bind(double[] levels) {
        double[] powers = new double[levels.length];
        double[] own = new double[levels.length];
        for (int k = 0; k < levels.length; k++) {
            powers[k] = (delta * levels[k] + Math.log(-Math.expm1(-delta * levels[k]))) / theta;
            own[k] = delta * levels[k] + (1 - theta) * powers[k];
        }
        double bend = delta * (1 / theta - 1);
        return (i, j) -> {
            double logSum = PreparedDensity.logSum(powers[i], powers[j]);
            // With V the sum to the power θ, everything is written in 1/V, which cannot overflow.
            double inverse = Math.exp(-theta * logSum);
            return own[i]
                    + own[j]
                    - (2 + theta / delta) * logSum
                    - (2 + 1 / delta) * Math.log(1 + inverse)
                    + Math.log(1 + delta + bend * (1 + inverse));
        };
    }
}
