package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Ranking;

/**
 * Gathers the peaks of one flood, which reach the stations on different days, into one event (Asadi, Davison and
 * Engelke, 2015). A day's rank is its highest over the stations. The highest-ranked day left becomes an event, with each
 * station's maximum within the window, and days within twice the window stop being candidates.
 */
final class PeakMatching {
    private PeakMatching() {}

    /** Returns the events of complete, dated rows, in date order. */
    static Flows match(Flows rows, int window) {
        long[] days = rows.dates().stream().mapToLong(LocalDate::toEpochDay).toArray();
        int[] centres = centres(rows, days, window);
        double[][] peaks = new double[rows.stations().size()][centres.length];
        for (int event = 0; event < centres.length; event++) {
            int from = firstOnOrAfter(days, days[centres[event]] - window);
            int to = firstOnOrAfter(days, days[centres[event]] + window + 1);
            for (int j = 0; j < peaks.length; j++) {
                double peak = Double.NEGATIVE_INFINITY;
                for (int i = from; i < to; i++) {
                    peak = Math.max(peak, rows.value(i, j));
                }
                peaks[j][event] = peak;
            }
        }
        return Flows.of(
                rows.stations(),
                Arrays.stream(centres).mapToObj(rows.dates()::get).toList(),
                peaks);
    }

    private static int[] centres(Flows rows, long[] days, int window) {
        double[] highest = new double[days.length];
        for (int j = 0; j < rows.stations().size(); j++) {
            double[] ranks = new Ranking(rows.column(j)).ranks();
            Arrays.setAll(highest, i -> Math.max(highest[i], ranks[i]));
        }
        // The sort is stable, so the earliest day wins a tie.
        List<Integer> byRank = IntStream.range(0, days.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -highest[i]))
                .toList();
        BitSet struck = new BitSet();
        BitSet centres = new BitSet();
        for (int i : byRank) {
            if (!struck.get(i)) {
                centres.set(i);
                struck.set(
                        firstOnOrAfter(days, days[i] - 2L * window), firstOnOrAfter(days, days[i] + 2L * window + 1));
            }
        }
        return centres.stream().toArray();
    }

    private static int firstOnOrAfter(long[] days, long day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 1;
    }
}
