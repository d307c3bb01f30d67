package org.limitset.examples.accuracy;

import java.util.Map;

/**
 * The logistic copula's joint tail in closed form: Σ (−1)<sup>|A|</sup> (C(u<sub>A</sub>) − 1) over the subsets A of the
 * stations.
 */
record LogisticTruth(double gamma) implements Truth {

    @Override
    public double all(Map<Integer, Double> levels) {
        double sum = 0;
        for (Map<Integer, Double> subset : Truth.subsets(levels)) {
            double powers = subset.values().stream()
                    .mapToDouble(level -> Math.pow(-Math.log1p(-Math.exp(-level)), 1 / gamma))
                    .sum();
            sum += Math.pow(-1, subset.size()) * Math.expm1(-Math.pow(powers, gamma));
        }
        return sum;
    }
}
