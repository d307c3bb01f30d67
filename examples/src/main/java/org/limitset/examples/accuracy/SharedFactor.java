package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Another truth, with one exponential variable of mean γ added at every station (Huser and Wadsworth, 2019). Its dependence
 * fades slowly for γ under 1, and lasts for γ above it.
 *
 * @param base the truth before the factor
 * @param gamma the factor's mean, which is not 1
 */
record SharedFactor(Truth base, double gamma) implements Truth {
    private static final int SLICES = 60;

    /** Adds the factor to an event of the base, and returns it on the exponential scale. */
    double[] draw(double[] event, RandomGenerator random) {
        double factor = -gamma * Math.log(random.nextDouble());
        return Arrays.stream(event).map(x -> exponential(x + factor)).toArray();
    }

    /** Integrates over the factor, up to where it passes every level by itself. */
    @Override
    public double all(Map<Integer, Double> levels) {
        Map<Integer, Double> sums = new HashMap<>(levels);
        sums.replaceAll(
                (station, level) -> new BrentSolver(1e-9).solve(200, sum -> exponential(sum) - level, -1e-9, 100));
        double highest = Collections.max(sums.values());
        double total = Math.exp(-highest / gamma);
        for (int k = 0; k < SLICES; k++) {
            double factor = (k + 0.5) * highest / SLICES;
            Map<Integer, Double> rest = new HashMap<>(sums);
            rest.replaceAll((station, sum) -> Math.max(0, sum - factor));
            total += base.all(rest) * Math.exp(-factor / gamma) / gamma * highest / SLICES;
        }
        return total;
    }

    private double exponential(double sum) {
        return sum <= 0 ? sum : -Math.log((gamma * Math.exp(-sum / gamma) - Math.exp(-sum)) / (gamma - 1));
    }
}
