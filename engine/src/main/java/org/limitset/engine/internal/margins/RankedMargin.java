package org.limitset.engine.internal.margins;

import java.util.Arrays;
import org.limitset.engine.internal.Ranking;

/**
 * A station's events by their average ranks over n + 1, joined by straight lines. For a station that is closed in some
 * months, P(Y > y) is multiplied by the share of a year's events that it sees.
 */
final class RankedMargin implements Margin {
    final Sample sample;
    final double unseen;
    private final double[] cdf;

    RankedMargin(Sample sample, double share) {
        this.sample = sample;
        this.cdf = Ranking.averageRanks(sample.counts);
        Arrays.setAll(cdf, k -> cdf[k] / (sample.size + 1));
        this.unseen = -Math.log(share);
    }

    @Override
    public double toExponential(double flow) {
        return flow < sample.values[0] ? 0 : unseen + seen(flow, Sample.firstAbove(sample.values, flow) - 1);
    }

    /** Returns x among the events that are seen, given the position of the distinct flow at or below this one. */
    double seen(double flow, int below) {
        return -Math.log(1 - interpolate(sample.values, cdf, below, flow));
    }

    @Override
    public double toFlow(double x) {
        double p = 1 - Math.exp(-(x - unseen));
        // The smallest flow may be a common 0, which rounding must not turn into a positive one.
        return p <= cdf[0] + 1e-14
                ? sample.values[0]
                : interpolate(cdf, sample.values, Sample.firstAbove(cdf, p) - 1, p);
    }

    private static double interpolate(double[] from, double[] to, int below, double at) {
        return below + 1 == from.length
                ? to[below]
                : to[below] + (at - from[below]) / (from[below + 1] - from[below]) * (to[below + 1] - to[below]);
    }
}
