package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.random.RandomGenerator;
import org.limitset.cli.synth.LogisticCopula;

/**
 * Tawn's asymmetric logistic copula. On Fréchet margins a station is the larger of ψ times its value in a logistic copula, and
 * 1 − ψ times a variable of its own.
 */
final class AsymmetricLogistic implements Truth {
    private final double gamma;
    private final double[] shares;
    private final LogisticCopula shared;

    AsymmetricLogistic(double gamma, double[] shares) {
        this.gamma = gamma;
        this.shares = shares;
        this.shared = new LogisticCopula(shares.length, gamma);
    }

    /** Draws one event on the exponential scale. */
    double[] draw(RandomGenerator random) {
        double[] x = shared.draw(random);
        Arrays.setAll(
                x, j -> turned(Math.min(turned(x[j]) / shares[j], -Math.log(random.nextDouble()) / (1 - shares[j]))));
        return x;
    }

    /** Σ (−1)<sup>|A|</sup> (C(u<sub>A</sub>) − 1) over the subsets A of the stations. */
    @Override
    public double all(Map<Integer, Double> levels) {
        Map<Integer, Double> asked = new HashMap<>(levels);
        asked.values().removeIf(level -> level <= 0);
        double sum = asked.isEmpty() ? 1 : 0;
        for (Map<Integer, Double> subset : Truth.subsets(asked)) {
            double own = 0;
            double powers = 0;
            for (Map.Entry<Integer, Double> level : subset.entrySet()) {
                own += (1 - shares[level.getKey()]) * turned(level.getValue());
                powers += Math.pow(shares[level.getKey()] * turned(level.getValue()), 1 / gamma);
            }
            sum += Math.pow(-1, subset.size()) * Math.expm1(-own - Math.pow(powers, gamma));
        }
        return sum;
    }

    /** Returns −log F from −log(1 − F), or the other way round. */
    private static double turned(double x) {
        return x < 1 ? -Math.log(-Math.expm1(-x)) : -Math.log1p(-Math.exp(-x));
    }
}
