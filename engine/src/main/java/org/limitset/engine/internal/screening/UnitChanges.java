package org.limitset.engine.internal.screening;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.limitset.api.internal.Units;
import org.limitset.engine.result.Screening;

/**
 * Finds the stretch of months whose log mean flows, seasons aside, differ most from the rest, and tests it with an
 * allowance for every stretch that was tried.
 */
final class UnitChanges {

    /** Half the least of the usual slips, a factor of 10. Smaller changes are found as steps. */
    private static final double LEAST_FACTOR = 5;

    private static final int FEWEST_MONTHS = 24;

    private UnitChanges() {}

    static Optional<Screening.Suspect> in(Series series) {
        int[] months = IntStream.range(0, series.counts.length)
                .filter(month -> series.sums[month] > 0)
                .toArray();
        int n = months.length;
        if (n < FEWEST_MONTHS) {
            return Optional.empty();
        }
        double[] anomalies = anomalies(series, months, 0, 0);
        int[] stretch = mostDifferent(Shift.cumulative(anomalies));
        // Of two halves, the later is taken for the changed one, unless the earlier is much the shorter.
        boolean later = stretch[0] == 0 && 3 * stretch[1] > n;
        boolean earlier = stretch[1] == n && 3 * stretch[0] <= n;
        int first = later ? stretch[1] : earlier ? 0 : stretch[0];
        int end = later ? n : earlier ? stretch[0] : stretch[1];
        if (Shift.of(anomalies, first, end).chance() * n * n / 2 > Series.FALSE_ALARM) {
            return Optional.empty();
        }
        // Medians, since the months at its ends are only partly changed.
        double[] against = anomalies(series, months, first, end);
        double change = median(Arrays.stream(against, first, end))
                - median(DoubleStream.concat(Arrays.stream(against, 0, first), Arrays.stream(against, end, n)));
        if (!(Math.abs(change) >= Math.log(LEAST_FACTOR))) {
            return Optional.empty();
        }
        int from = first == 0 ? 0 : jump(series, months[first - 1], months[first], change);
        int to = end == n ? series.flows.length : jump(series, months[end - 1], months[end], -change);
        if (from < 0 || to <= from) {
            return Optional.empty();
        }
        return Optional.of(series.suspect(Screening.Kind.UNIT_CHANGE, from, to - 1, evidence(change)));
    }

    /** Returns the log mean flows, less each season's mean outside a stretch. */
    private static double[] anomalies(Series series, int[] months, int first, int end) {
        double[] logs = new double[months.length];
        double[] sums = new double[12];
        int[] counts = new int[12];
        for (int i = 0; i < months.length; i++) {
            logs[i] = Math.log(series.sums[months[i]] / series.counts[months[i]]);
            if (i < first || i >= end) {
                sums[series.calendar.season(months[i])] += logs[i];
                counts[series.calendar.season(months[i])]++;
            }
        }
        for (int i = 0; i < months.length; i++) {
            int season = series.calendar.season(months[i]);
            logs[i] -= sums[season] / counts[season];
        }
        return logs;
    }

    private static double median(DoubleStream values) {
        return new Median().evaluate(values.filter(Double::isFinite).toArray());
    }

    private static int[] mostDifferent(double[] sums) {
        int n = sums.length - 1;
        int[] best = {0, 1};
        double most = 0;
        DoubleSummaryStatistics all = Arrays.stream(sums).summaryStatistics();
        double range = all.getMax() - all.getMin();
        for (int length = 1; length < n; length++) {
            double bar = Math.sqrt(most * length * (n - length));
            for (int from = 0; bar < range && from + length <= n; from++) {
                double sum = Math.abs(sums[from + length] - sums[from]);
                if (sum > bar) {
                    bar = sum;
                    most = sum * sum / length / (n - length);
                    best = new int[] {from, from + length};
                }
            }
        }
        return best;
    }

    /**
     * Returns the day, in or near two months, on which the log flow moves by most nearly a given change; or −1 if on
     * none it moves by half of it, since a unit changes overnight and a drought does not.
     */
    private static int jump(Series series, int before, int after, double change) {
        int best = -1;
        double least = Math.abs(change) / 2;
        double previous = Double.NaN;
        int end = series.calendar.start(after + 2);
        for (int day = series.calendar.start(Math.max(0, before - 1)); day < end; day++) {
            if (series.flows[day] > 0) {
                double miss = Math.abs(Math.log(series.flows[day] / previous) - change);
                if (miss < least) {
                    least = miss;
                    best = day;
                }
                previous = series.flows[day];
            }
        }
        // Across a gap the river may have done anything.
        return best < 0 && after > before + 1 && series.counts[before + 1] == 0 ? series.calendar.start(after) : best;
    }

    private static String evidence(double change) {
        String factor = Series.rounded(Math.exp(Math.abs(change)), 2);
        String size = change > 0 ? "about " + factor + " times the rest" : "about 1/" + factor + " of the rest";
        for (String unit : List.of("ft3/s", "l/s", "ML/d")) {
            double known =
                    Math.log(Units.factor(Units.CUBIC_METRES_PER_SECOND, unit).orElseThrow());
            if (Math.abs(Math.abs(change) - known) < 0.25) {
                return size + ", as " + (change > 0 ? unit + " among m3/s" : "m3/s among " + unit) + " would be";
            }
        }
        return size;
    }
}
