package org.limitset.examples.heldout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.numbers.gamma.Gamma;

/** The usual fits to one station's annual maxima, which are given in increasing order. */
final class Textbook {
    private Textbook() {}

    /** Returns the T-year flow of a GEV by L-moments, with Hosking's approximation of the shape. */
    static double gev(double[] maxima, double years) {
        int n = maxima.length;
        double b0 = Arrays.stream(maxima).average().orElseThrow();
        double b1 = IntStream.range(0, n)
                .mapToDouble(i -> maxima[i] * i / (n - 1))
                .average()
                .orElseThrow();
        double b2 = IntStream.range(0, n)
                .mapToDouble(i -> maxima[i] * i * (i - 1) / (n - 1) / (n - 2))
                .average()
                .orElseThrow();
        double c = (2 * b1 - b0) / (3 * b2 - b0) - Math.log(2) / Math.log(3);
        double k = 7.859 * c + 2.9554 * c * c;
        double gamma = Gamma.value(1 + k);
        return b0 + (2 * b1 - b0) / (gamma * (1 - Math.pow(2, -k))) * (gamma - Math.pow(-Math.log1p(-1 / years), k));
    }

    /** Returns that of a log-Pearson III by moments, with Wilson and Hilferty's frequency factor. Dry years are set aside. */
    static double logPearson(double[] maxima, double years) {
        DescriptiveStatistics logs = new DescriptiveStatistics(
                Arrays.stream(maxima).filter(flow -> flow > 0).map(Math::log).toArray());
        double z = new NormalDistribution(null, 0, 1)
                .inverseCumulativeProbability(Math.max(0.01, 1 - maxima.length / (years * logs.getN())));
        double skew = logs.getSkewness();
        return Math.exp(logs.getMean()
                + logs.getStandardDeviation()
                        * 2
                        / skew
                        * (Math.pow(Math.max(0, 1 + skew * z / 6 - skew * skew / 36), 3) - 1));
    }
}
