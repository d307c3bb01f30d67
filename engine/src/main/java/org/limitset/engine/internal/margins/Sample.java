package org.limitset.engine.internal.margins;

import java.util.Arrays;
import org.limitset.api.FloodRecord;
import org.limitset.engine.internal.Ranking;

/** One station's events, each counting as often as given, with the threshold at which its tail begins. */
final class Sample {
    private static final int MIN_TAIL = 10;

    /** The distinct values that occur, in increasing order, and how often. */
    final double[] values;

    final int[] counts;
    final int size;
    final double threshold;
    private final double tailLevel;
    private final int first;

    Sample(Ranking ranking, int[] repeats, double tailLevel) {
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

    static int firstAbove(double[] increasing, double value) {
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
