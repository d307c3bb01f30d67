package org.limitset.engine.internal.margins;

import java.util.Arrays;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.result.MarginFit;

/**
 * At or below u, F is the average rank over n + 1, joined by straight lines. Above it, P(Y > y) is ζ times a tail, where
 * ζ = k / (n + 1) for the k values above u. For a station that is closed in some months, P(Y > y) is then multiplied by
 * the share of a year's events that it sees.
 */
final class SplicedMargin implements Margin {
    private final MarginFit fit;
    private final Excess tail;
    private final double[] values;
    private final double[] cdf;
    private final double tailStart;
    private final double unseen;

    SplicedMargin(Sample sample, MarginFit fit, Excess tail, double share) {
        this.fit = fit;
        this.tail = tail;
        this.values = sample.values;
        this.cdf = Ranking.averageRanks(sample.counts);
        Arrays.setAll(cdf, k -> cdf[k] / (sample.size + 1));
        this.tailStart = -Math.log(fit.tailCount() / (sample.size + 1.0));
        this.unseen = -Math.log(share);
    }

    MarginFit tailFit() {
        return fit;
    }

    @Override
    public double toExponential(double flow) {
        return flow < values[0] ? 0 : toExponential(flow, Sample.firstAbove(values, flow) - 1);
    }

    private double toExponential(double flow, int below) {
        if (flow > fit.threshold()) {
            return unseen + tailStart + tail.cumulativeHazard(flow - fit.threshold());
        }
        return unseen + Math.min(tailStart, -Math.log(1 - interpolate(values, cdf, below, flow)));
    }

    /** Returns x at every distinct value of the ranking that this margin was fitted from, in one sweep. */
    double[] toExponential(Ranking ranking) {
        double[] x = new double[ranking.levels()];
        int below = 0;
        for (int level = 0; level < x.length && below < values.length; level++) {
            if (ranking.value(level) == values[below]) {
                x[level] = toExponential(values[below], below);
                below++;
            }
        }
        return x;
    }

    @Override
    public double toFlow(double x) {
        double seen = x - unseen;
        if (seen >= tailStart) {
            return fit.threshold() + tail.excess(seen - tailStart);
        }
        double p = 1 - Math.exp(-seen);
        // The smallest flow may be a common 0, which rounding must not turn into a positive one.
        return p <= cdf[0] + 1e-14
                ? values[0]
                : Math.min(fit.threshold(), interpolate(cdf, values, Sample.firstAbove(cdf, p) - 1, p));
    }

    private static double interpolate(double[] from, double[] to, int below, double at) {
        return below + 1 == from.length
                ? to[below]
                : to[below] + (at - from[below]) / (from[below + 1] - from[below]) * (to[below + 1] - to[below]);
    }
}
