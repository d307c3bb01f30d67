package org.limitset.engine.internal.margins;

import java.util.Arrays;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.result.MarginFit;

/**
 * At or below u, F is the average rank over n + 1, joined by straight lines. Above it, P(Y > y) is ζ times a generalised
 * Pareto tail, where ζ = k / (n + 1) for the k values above u.
 */
final class SplicedMargin implements Margin {
    private static final int MIN_TAIL = 10;

    private final MarginFit fit;
    private final GeneralisedPareto tail;
    private final double[] values;
    private final double[] cdf;
    private final double zeta;
    private final double tailStart;

    private SplicedMargin(Tally tally, MarginFit fit) {
        this.fit = fit;
        this.tail = new GeneralisedPareto(fit.scale(), fit.shape());
        this.values = tally.values;
        this.cdf = Ranking.averageRanks(tally.counts);
        Arrays.setAll(cdf, k -> cdf[k] / (tally.size + 1));
        this.zeta = fit.tailCount() / (tally.size + 1.0);
        this.tailStart = -Math.log(zeta);
    }

    /** The distinct values that occur in a sample, in increasing order, and how often. */
    private static final class Tally {
        final double[] values;
        final int[] counts;
        final int size;

        Tally(Ranking ranking, int[] repeats) {
            int[] all = ranking.counts(repeats);
            double[] present = new double[all.length];
            int distinct = 0;
            int total = 0;
            for (int level = 0; level < all.length; level++) {
                int count = all[level];
                present[distinct] = ranking.value(level);
                all[distinct] = count;
                distinct += Math.min(count, 1);
                total += count;
            }
            values = Arrays.copyOf(present, distinct);
            counts = Arrays.copyOf(all, distinct);
            size = total;
        }

        /** R's type 7. */
        double quantile(double p) {
            double position = p * (size - 1);
            int index = (int) position;
            double below = orderStatistic(index);
            return below + (position - index) * (orderStatistic(Math.min(index + 1, size - 1)) - below);
        }

        private double orderStatistic(int index) {
            int level = values.length - 1;
            for (int first = size - counts[level]; first > index; first -= counts[level]) {
                level--;
            }
            return values[level];
        }
    }

    static SplicedMargin fit(String station, Ranking ranking, int[] repeats, double tailLevel) {
        Tally tally = new Tally(ranking, repeats);
        double threshold = tally.quantile(tailLevel);
        int first = firstAbove(tally.values, threshold);
        int[] counts = Arrays.copyOfRange(tally.counts, first, tally.counts.length);
        int count = Arrays.stream(counts).sum();
        if (count < MIN_TAIL || counts.length < 3) {
            throw new InputException("too few events for the tail of station '" + station + "': " + count + " of "
                    + tally.size + " lie above its " + tailLevel + " quantile, with " + counts.length
                    + " distinct flows, and a fit needs "
                    + MIN_TAIL + " with 3; use a longer record or lower margins.tail");
        }
        double[] excesses = Arrays.stream(tally.values, first, tally.values.length)
                .map(y -> y - threshold)
                .toArray();
        GeneralisedPareto tail = GeneralisedPareto.fit(excesses, counts);
        return new SplicedMargin(tally, new MarginFit(station, threshold, tail.scale(), tail.shape(), count));
    }

    static SplicedMargin restore(Ranking ranking, int[] repeats, MarginFit fit) {
        return new SplicedMargin(new Tally(ranking, repeats), fit);
    }

    MarginFit tailFit() {
        return fit;
    }

    @Override
    public double toExponential(double flow) {
        return flow < values[0] ? 0 : toExponential(flow, firstAbove(values, flow) - 1);
    }

    private double toExponential(double flow, int below) {
        if (flow > fit.threshold()) {
            return tailStart + tail.cumulativeHazard(flow - fit.threshold());
        }
        return Math.min(tailStart, -Math.log(1 - interpolate(values, cdf, below, flow)));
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
        if (x >= tailStart) {
            return fit.threshold() + tail.excess(x - tailStart);
        }
        double p = 1 - Math.exp(-x);
        // The smallest flow may be a common 0, which rounding must not turn into a positive one.
        return p <= cdf[0] + 1e-14
                ? values[0]
                : Math.min(fit.threshold(), interpolate(cdf, values, firstAbove(cdf, p) - 1, p));
    }

    private static double interpolate(double[] from, double[] to, int below, double at) {
        return below + 1 == from.length
                ? to[below]
                : to[below] + (at - from[below]) / (from[below + 1] - from[below]) * (to[below + 1] - to[below]);
    }

    private static int firstAbove(double[] increasing, double value) {
        int found = Arrays.binarySearch(increasing, value + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
