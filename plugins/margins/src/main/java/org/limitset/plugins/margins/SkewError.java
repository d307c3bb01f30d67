package org.limitset.plugins.margins;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.limitset.api.FloodRecord.Year;

/**
 * The mean square error of a station's skew: Bulletin 17B's formula for its gauged years, times the factor by which
 * history and censoring change the skew's first-order variance.
 */
final class SkewError {
    private static final double STEP = 1e-4;

    private SkewError() {}

    static double of(List<Year> years, double threshold, ExpectedMoments.Moments fit) {
        List<Year> quiet = years.stream()
                .filter(year -> year.lower() <= 0 && !year.isExact())
                .toList();
        Map<Double, Double> levels = new TreeMap<>();
        for (Year year : years) {
            double level = Math.max(threshold, perceived(year, quiet));
            levels.merge((Math.log10(level) - fit.mean()) / fit.sd(), 1.0, Double::sum);
        }
        double gauged = Math.max(
                10,
                years.stream().filter(year -> year.gauged() && year.isExact()).count());
        double size = Math.abs(fit.skew());
        double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.3 * size;
        double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
        return Math.pow(10, a - b * Math.log10(gauged / 10))
                * variance(levels, fit.skew())
                / variance(Map.of(Double.NEGATIVE_INFINITY, gauged), fit.skew());
    }

    /**
     * Returns the first-order variance of the skew, given how many years could show only floods above each standardised
     * level. The raw moments are a fixed point of a sum over years, so their covariance is a sandwich.
     */
    static double variance(Map<Double, Double> levels, double skew) {
        PearsonThree standard = new PearsonThree(skew);
        double[] all = standard.partialMoments(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 6);
        RealMatrix bread = MatrixUtils.createRealMatrix(3, 3);
        RealMatrix filling = MatrixUtils.createRealMatrix(3, 3);
        levels.forEach((level, count) -> {
            double[] low = standard.partialMoments(Double.NEGATIVE_INFINITY, level, 6);
            boolean censors = low[0] > 1e-12;
            for (int i = 1; i <= 3; i++) {
                for (int j = 1; j <= 3; j++) {
                    double lost = censors ? low[i + j] - low[i] * low[j] / low[0] : 0;
                    double echo = censors
                            ? low[0]
                                    * (expected(i, level, skew, j, STEP) - expected(i, level, skew, j, -STEP))
                                    / (2 * STEP)
                            : 0;
                    filling.addToEntry(i - 1, j - 1, count * (all[i + j] - all[i] * all[j] - lost));
                    bread.addToEntry(j - 1, i - 1, count * ((i == j ? 1 : 0) - echo));
                }
            }
        });
        RealVector pull = new LUDecomposition(bread)
                .getSolver()
                .solve(MatrixUtils.createRealVector(new double[] {-3, -1.5 * skew, 1}));
        return pull.dotProduct(filling.operate(pull));
    }

    /** Returns E[K<sup>power</sup> | K &lt; level] once one raw moment has moved. */
    private static double expected(int power, double level, double skew, int moved, double by) {
        double[] raw = {1, 0, 1, skew};
        raw[moved] += by;
        double mean = raw[1];
        double sd = Math.sqrt(raw[2] - mean * mean);
        double[] within = new PearsonThree((raw[3] - mean * (3 * sd * sd + mean * mean)) / (sd * sd * sd))
                .momentsWithin(Double.NEGATIVE_INFINITY, (level - mean) / sd, power);
        double sum = 0;
        for (int j = 0; j <= power; j++) {
            sum += (j == 0 || j == power ? 1 : power) * Math.pow(mean, power - j) * Math.pow(sd, j) * within[j];
        }
        return sum;
    }

    /** Returns the least flood that a year would have shown. For an old flood, that is the level of the nearest quiet year. */
    private static double perceived(Year year, List<Year> quiet) {
        if (year.lower() <= 0) {
            return year.upper();
        }
        return year.gauged()
                ? 0
                : quiet.stream()
                        .min(Comparator.comparingInt(other -> Math.abs(other.year() - year.year())))
                        .map(other -> Math.min(other.upper(), year.lower()))
                        .orElse(year.lower());
    }
}
