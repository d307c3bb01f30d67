package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.limitset.api.FloodRecord;
import org.limitset.api.internal.margins.Maxima;

/**
 * The Multiple Grubbs–Beck test of Bulletin 17C. Each flood of the smaller half is set against the mean and standard
 * deviation of those above it, in logs, and its p-value is that of a normal sample.
 */
final class LowOutliers {
    /** From the median down, the first flood this unlikely is an outlier, with all below it. */
    private static final double OUTWARD = 0.005;
    /** From the smallest up, floods are outliers for as long as each is this unlikely. */
    private static final double INWARD = 0.1;

    /** A dry year's flow, as a share of the largest. Many dry years mask each other, and so end the sweep from below. */
    private static final double DRY = 1e-12;

    /** Both integrals are trapezium rules, with so many nodes on each side of a centre, so many deviations apart. */
    private static final int NODES = 10;

    private static final double SPACING = 0.7;

    private LowOutliers() {}

    /**
     * Returns the smallest flood that is no outlier, or 0 if the test finds none. A gauged year that stayed below the lowest
     * mark of its gauge is tested as a dry one, if that mark is no higher than the median flood.
     */
    static double threshold(FloodRecord record) {
        double[] known = Maxima.sorted(record.maxima());
        long unmarked = record.years().stream()
                .filter(year -> year.gauged() && year.isWhole() && !year.isExact())
                .filter(year -> year.lower() <= 0 && year.upper() <= known[known.length / 2])
                .count();
        double[] floods = DoubleStream.concat(DoubleStream.generate(() -> 0).limit(unmarked), Arrays.stream(known))
                .toArray();
        int size = floods.length;
        double[] logs = Arrays.stream(floods)
                .map(flood -> Math.log10(Math.max(DRY, flood / floods[size - 1])))
                .toArray();
        int outliers = 0;
        boolean unbroken = true;
        for (int rank = 1; rank <= size / 2; rank++) {
            double variance = StatUtils.variance(logs, rank, size - rank);
            double gap = logs[rank - 1] - StatUtils.mean(logs, rank, size - rank);
            double p = variance > 0 ? pValue(size, rank, gap / Math.sqrt(variance)) : 1;
            unbroken &= p < INWARD;
            outliers = unbroken || p < OUTWARD ? rank : outliers;
        }
        return outliers == 0 ? 0 : floods[outliers];
    }

    /** Returns the chance of so low a statistic at this rank, as an average over the normal order statistic. */
    static double pValue(int size, int rank, double statistic) {
        double share = rank / (size + 1.0);
        double centre = PearsonThree.NORMAL.at(-Math.log1p(-share));
        double spread = Math.sqrt(2 * Math.PI * share * (1 - share) / (size + 2)) * Math.exp(centre * centre / 2);
        double sum = 0;
        double total = 0;
        for (int node = -NODES; node <= NODES; node++) {
            double z = centre + node * SPACING * spread;
            double weight = Math.exp((rank - 1) * Math.log(PearsonThree.NORMAL.below(z) / share)
                    + (size - rank) * Math.log(PearsonThree.NORMAL.above(z) / (1 - share))
                    - z * z / 2);
            sum += weight > 1e-12 ? weight * given(z, size - rank, statistic) : 0;
            total += weight;
        }
        return sum / total;
    }

    /**
     * Returns P((z − M)/S &lt; statistic) for the mean M and deviation S of some normal values above z. As in the Bulletin's
     * test, S² is taken as gamma, and what is left of M after its regression on S as normal and independent of S.
     */
    private static double given(double z, double count, double statistic) {
        double[] raw = PearsonThree.NORMAL.momentsWithin(z, Double.POSITIVE_INFINITY, 4);
        double mean = raw[1];
        double variance = raw[2] - mean * mean;
        double third = raw[3] - mean * (3 * variance + mean * mean);
        double fourth = raw[4] - mean * (4 * third + mean * (6 * variance + mean * mean));
        double shape = count / (fourth / (variance * variance) - (count - 3) / (count - 1));
        double meanOfS = Math.sqrt(variance / shape) / GammaRatio.delta(shape, 0.5);
        double covariance = third / Math.sqrt(count * (count - 1)) / (2 * meanOfS);
        double slope = covariance / (variance - meanOfS * meanOfS);
        double rest = Math.sqrt(Math.max(1e-12, variance / count - slope * covariance));
        double level = mean - slope * meanOfS - z;
        double rise = (slope + statistic) * Math.sqrt(variance);
        // This is a noncentral t. Beyond 20 degrees of freedom the Survey's PeakFQ takes its normal approximation
        // (Abramowitz and Stegun 26.7.10), and the Bulletin's second example turns on the difference.
        if (2 * shape > 20) {
            return PearsonThree.NORMAL.below(
                    (level + rise * (1 - 1 / (8 * shape))) / Math.sqrt(rest * rest + rise * rise / (4 * shape)));
        }
        double sum = 0;
        double total = 0;
        // The normal factor is the sharper of the two, so these nodes are closer. Log S² has a long lower tail.
        for (int node = -10 * NODES; node <= 3 * NODES; node++) {
            double log = node * SPACING / 4 / Math.sqrt(shape);
            double ratio = Math.exp(log);
            double weight = Math.exp(shape * (1 + log - ratio));
            sum += weight * PearsonThree.NORMAL.below((level + rise * Math.sqrt(ratio)) / rest);
            total += weight;
        }
        return sum / total;
    }
}
