package org.limitset.api.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.limitset.api.InputException;

/**
 * Quasi-random points that cover a distribution and more: a centre, plus a lower triangular factor times independent
 * logistic deviates, whose tails are heavier than the normal's.
 */
final class Cloud {
    /** A logistic deviate of this scale has 1.25 times the standard deviation that it stands for. */
    private static final double WIDTH = 1.25 * Math.sqrt(3) / Math.PI;

    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19};
    private static final Map<List<Integer>, double[][]> DEVIATES = new ConcurrentHashMap<>();

    final int size;
    private final double[] centre;
    private final double[][] factor;
    private final double[][] deviates;

    private Cloud(int size, double[] centre, double[][] factor) {
        this.size = size;
        this.centre = centre;
        this.factor = factor;
        this.deviates = DEVIATES.computeIfAbsent(List.of(size, centre.length), key -> deviates(size, centre.length));
    }

    /** Covers a peak, along each axis as far as it takes to fall by one. */
    static Cloud around(int size, double[] peak, ToDoubleFunction<double[]> logDensity) {
        if (peak.length > PRIMES.length) {
            throw new InputException("a parametric margin may have " + PRIMES.length + " parameters at most");
        }
        double top = logDensity.applyAsDouble(peak);
        double[][] factor = new double[peak.length][peak.length];
        for (int p = 0; p < peak.length; p++) {
            for (int side = -1; side <= 1; side += 2) {
                double[] moved = peak.clone();
                double step = 2;
                do {
                    step /= 2;
                    moved[p] = peak[p] + side * step;
                } while (step > 1e-9 && !(logDensity.applyAsDouble(moved) > top - 2));
                factor[p][p] = Math.max(factor[p][p], step);
            }
        }
        return new Cloud(size, peak, factor);
    }

    /** Covers the distribution that some weights on these points stand for. Few effective points cannot collapse it. */
    Cloud adapted(int other, double[] weights) {
        int dimension = centre.length;
        double doubt = Math.min(
                1, 2 * Arrays.stream(weights).map(weight -> weight * weight).sum());
        double[] mean = new double[dimension];
        double[][] moments = new double[dimension][dimension];
        for (int k = 0; k < size; k++) {
            double[] point = point(k);
            for (int p = 0; p < dimension; p++) {
                mean[p] += weights[k] * (point[p] - centre[p]);
                for (int q = 0; q <= p; q++) {
                    moments[p][q] += weights[k] * (point[p] - centre[p]) * (point[q] - centre[q]);
                }
            }
        }
        double[][] lower = new double[dimension][dimension];
        for (int p = 0; p < dimension; p++) {
            for (int q = 0; q <= p; q++) {
                double rest = moments[p][q] - mean[p] * mean[q];
                for (int r = 0; r <= q; r++) {
                    rest += doubt * factor[p][r] * factor[q][r] / 2 - (r < q ? lower[p][r] * lower[q][r] : 0);
                }
                lower[p][q] = p == q ? Math.sqrt(rest) : rest / lower[q][q];
            }
        }
        Arrays.setAll(mean, p -> mean[p] + centre[p]);
        return new Cloud(other, mean, lower);
    }

    double[] point(int index) {
        double[] point = centre.clone();
        for (int p = 0; p < point.length; p++) {
            for (int q = 0; q <= p; q++) {
                point[p] += factor[p][q] * deviates[index][q];
            }
        }
        return point;
    }

    /** Returns the log of the points' density at one of them, up to a constant. */
    double logDensity(int index) {
        return deviates[index][centre.length];
    }

    /** Returns Hammersley's points as deviates, each followed by its log density. */
    private static double[][] deviates(int size, int dimension) {
        double[][] deviates = new double[size][dimension + 1];
        for (int k = 0; k < size; k++) {
            for (int p = 0; p < dimension; p++) {
                double u = p == dimension - 1 ? (k + 0.5) / size : mirrored(k + 1, PRIMES[p]);
                deviates[k][p] = WIDTH * Math.log(u / (1 - u));
                deviates[k][dimension] += Math.log(u * (1 - u));
            }
        }
        return deviates;
    }

    /** Returns a number's digits in some base, mirrored at the point. */
    private static double mirrored(int number, int base) {
        return number == 0 ? 0 : (number % base + mirrored(number / base, base)) / base;
    }
}
