package org.limitset.plugins.logistic;

import org.limitset.api.internal.PreparedDensity;

/**
 * The logistic extreme-value copula on exponential margins: F = exp(−V), where V = (Σ t<sup>1/γ</sup>)<sup>γ</sup> and t is
 * −log F at each station. At γ = 1 the stations are independent.
 */
record LogisticDensity(double gamma) implements PreparedDensity {

    @Override
    public Bound bind(double[] levels) {
        double[] powers = new double[levels.length];
        double[] own = new double[levels.length];
        for (int k = 0; k < levels.length; k++) {
            double t = -Math.log1p(-Math.exp(-levels[k]));
            powers[k] = (levels[k] > 40 ? -levels[k] : Math.log(t)) / gamma;
            own[k] = t + (1 - gamma) * powers[k] - levels[k];
        }
        return (i, j) -> {
            double logSum = PreparedDensity.logSum(powers[i], powers[j]);
            double measure = Math.exp(gamma * logSum);
            return own[i] + own[j] - measure + (gamma - 2) * logSum + Math.log(measure + (1 / gamma - 1));
        };
    }
}
