package org.limitset.plugins.classic;

import java.util.Arrays;
import org.limitset.api.internal.PreparedDensity;

/** The density whose joint survival function is exp(−g), for the inverted logistic gauge: exp(−g) (g<sub>x</sub> g<sub>y</sub> − g<sub>xy</sub>). */
record InvertedLogisticDensity(double theta) implements PreparedDensity {

    @Override
    public Bound bind(double[] levels) {
        double[] powers = Arrays.stream(levels).map(x -> Math.log(x) / theta).toArray();
        return (i, j) -> {
            double logSum = PreparedDensity.logSum(powers[i], powers[j]);
            double g = Math.exp(theta * logSum);
            return (1 - theta) * (powers[i] + powers[j]) - g + (theta - 2) * logSum + Math.log(g + (1 / theta - 1));
        };
    }
}
