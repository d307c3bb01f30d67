package org.limitset.engine.internal.margins;

import java.util.Arrays;
import org.limitset.api.FloodRecord;
import org.limitset.api.internal.Lines;
import org.limitset.engine.internal.Ranking;

/**
 * One station's events, each counting as often as given, with the threshold at which their tail begins. As a margin, they are
 * their average ranks over n + 1, joined by straight lines. For a station that is closed in some months, P(Y > y) is multiplied
 * by the share of a year's events that it sees.
 */
final class RankedEvents implements Margin {
    private static final int MIN_TAIL = 10;

    /** The distinct values that occur, in increasing order, and how often. */
    final double[] values;

    final int[] counts;
    final int size;
    final double threshold;

    /** −log of the share that it sees. */
    final double unseen;

    private final double[] cdf;
    private final double tailLevel;
    private final int first;

    RankedEvents(Ranking ranking, int[] repeats, double tailLevel, double share) {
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
        this.values = Arrays.copyOf(present, distinct);
        this.counts = Arrays.copyOf(all, distinct);
        this.size = total;
        this.unseen = -Math.log(share);
        this.cdf = Ranking.averageRanks(counts);
        Arrays.setAll(cdf, k -> cdf[k] / (size + 1));
        this.tailLevel = tailLevel;
        this.threshold = total == 0 ? Double.NaN : quantile(tailLevel);
        this.first = firstAbove(values, threshold);
    }

    FloodRecord.Tail tail() {
        return new FloodRecord.Tail(
                tailLevel,
                threshold,
                Arrays.stream(values, first, values.length)
                        .map(y -> y - threshold)
                        .toArray(),
                Arrays.copyOfRange(counts, first, counts.length));
    }

    int tailCount() {
        return Arrays.stream(counts, first, counts.length).sum();
    }

    /** For a curve of annual maxima, events that tie at the threshold count too, as below a dam. */
    boolean hasTail(boolean annual) {
        int tied = annual && first > 1 && values[first - 1] == threshold ? counts[first - 1] : 0;
        return Math.min(tailCount() + tied, Math.max(tailCount(), (1 - tailLevel) * size)) >= MIN_TAIL
                && values.length - first >= 3;
    }

    @Override
    public double toExponential(double flow) {
        return flow < values[0] ? 0 : unseen + seen(flow);
    }

    /** Returns x among the events that are seen, for a flow that is not below them all. */
    double seen(double flow) {
        return -Math.log(1 - interpolate(values, cdf, flow));
    }

    /** Returns the same for the distinct flow at some position, with no search. */
    double seenAt(int position) {
        return -Math.log(1 - cdf[position]);
    }

    @Override
    public double toFlow(double x) {
        double p = 1 - Math.exp(-(x - unseen));
        // The smallest flow may be a common 0, which rounding must not turn into a positive one.
        return p <= cdf[0] + 1e-14 ? values[0] : interpolate(cdf, values, p);
    }

    private static double interpolate(double[] from, double[] to, double at) {
        return at < from[from.length - 1] ? Lines.through(from, to, at + 0.0) : to[to.length - 1];
    }

    private static int firstAbove(double[] increasing, double value) {
        int found = Arrays.binarySearch(increasing, value + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** R's type 7. */
    private double quantile(double p) {
        double position = p * (size - 1);
        int index = (int) position;
        double below = orderStatistic(index);
        return below + (position - index) * (orderStatistic(Math.min(index + 1, size - 1)) - below);
    }

    private double orderStatistic(int index) {
        int level = values.length - 1;
        for (int from = size - counts[level]; from > index; from -= counts[level]) {
            level--;
        }
        return values[level];
    }
}
