package org.limitset.cli.synth;

import static org.apache.commons.math3.util.FastMath.expm1;
import static org.apache.commons.math3.util.FastMath.log;
import static org.apache.commons.math3.util.FastMath.sin;

import org.apache.commons.math3.random.RandomGenerator;

/**
 * The logistic extreme-value copula, C(u) = exp(−(Σ (−log u<sub>j</sub>)<sup>1/γ</sup>)<sup>γ</sup>). All pairs are
 * alike, so no tree describes it.
 *
 * @param size the number of stations
 * @param gamma γ, from near 0 (all stations equal) to near 1 (independent)
 */
public record LogisticCopula(int size, double gamma) implements Copula {

    @Override
    public double[] draw(RandomGenerator random) {
        // −log U = (E / S)^γ, with S one positive stable variable for all stations, drawn by Kanter's formula.
        double angle = Math.PI * (1 - random.nextDouble());
        double shared = gamma * log(sin(gamma * angle))
                - log(sin(angle))
                + (1 - gamma) * (log(sin((1 - gamma) * angle)) - logExponential(random));
        double[] event = new double[size];
        for (int j = 0; j < size; j++) {
            event[j] = -log(-expm1(-StrictMath.exp(gamma * logExponential(random) - shared)));
        }
        return event;
    }

    private static double logExponential(RandomGenerator random) {
        return log(-log(random.nextDouble()));
    }
}
