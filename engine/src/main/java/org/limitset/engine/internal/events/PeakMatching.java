package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Workers;

/**
 * Gathers the peaks of one flood, which reach the stations on different days, into one event (Asadi, Davison and
 * Engelke, 2015). Each station is ranked on its own record, and a day's rank is its highest over the stations. The
 * highest-ranked day left becomes an event, and days within twice the window stop being candidates. An event holds each
 * station's maximum over the days that are nearest to it.
 */
final class PeakMatching {
    /** A flow above this quantile of its station's days is kept even if most of its event is a gap. */
    private static final double FLOOD = 0.99;

    private final Flows rows;
    private final long[] dates;
    private final Workers workers;
    private final List<Ranks> ranks;

    /** A station's rank on each day, doubled so that ties are whole too, or 0 in a gap; and what the highest is below. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Ranks(int[] doubled, double end) {
        double share(int row) {
            return doubled[row] / end;
        }
    }

    /** Takes dated rows, each with a value at some station. */
    PeakMatching(Flows rows, Workers workers) {
        this.rows = rows;
        this.dates = rows.dates().stream().mapToLong(LocalDate::toEpochDay).toArray();
        this.workers = workers;
        this.ranks = workers.map(rows.stations().size(), j -> {
            Ranking ranking = new Ranking(rows.column(j));
            int[] counts = ranking.counts(Ranking.once(dates.length));
            double[] byLevel = Ranking.averageRanks(counts);
            int[] doubled = new int[dates.length];
            for (int i = 0; i < doubled.length; i++) {
                doubled[i] = ranking.has(i) ? (int) (2 * byLevel[ranking.level(i)]) : 0;
            }
            return new Ranks(doubled, 2.0 * (Arrays.stream(counts).sum() + 1));
        });
    }

    /**
     * Returns the events, in date order.
     *
     * @param reach days farther than this from every event belong to none: the window in the paper, or twice that for all
     * @param lags by how many days each station's record is moved back
     */
    Flows match(int window, int reach, int[] lags) {
        int[] shifts = Arrays.stream(lags).distinct().toArray();
        long[] days = Arrays.stream(shifts)
                .mapToObj(lag -> Arrays.stream(dates).map(date -> date - lag))
                .flatMapToLong(shifted -> shifted)
                .sorted()
                .distinct()
                .toArray();
        Map<Integer, int[]> dayOfRow = new HashMap<>();
        Function<Integer, int[]> placed = lag -> Arrays.stream(dates)
                .mapToInt(date -> Arrays.binarySearch(days, date - lag))
                .toArray();
        List<int[]> places = Arrays.stream(lags)
                .mapToObj(lag -> dayOfRow.computeIfAbsent(lag, placed))
                .toList();
        int[] centres = centres(days, places, window);
        int[] owners = owners(days, centres, reach);
        double[][] peaks = workers.map(lags.length, j -> peaks(j, places.get(j), owners, centres.length))
                .toArray(double[][]::new);
        return Flows.of(
                rows.stations(),
                Arrays.stream(centres)
                        .mapToObj(day -> LocalDate.ofEpochDay(days[day]))
                        .toList(),
                peaks);
    }

    private int[] centres(long[] days, List<int[]> places, int window) {
        double[] highest = new double[days.length];
        for (int j = 0; j < places.size(); j++) {
            Ranks rank = ranks.get(j);
            int[] place = places.get(j);
            for (int i = 0; i < place.length; i++) {
                double share = rank.share(i);
                highest[place[i]] = share > highest[place[i]] ? share : highest[place[i]];
            }
        }
        // The sort is stable, so the earliest day wins a tie.
        List<Integer> byRank = IntStream.range(0, days.length)
                .filter(i -> highest[i] > 0)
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

    /** Returns each day's nearest event, or −1. Of two it is the earlier, since floods fall more slowly than they rise. */
    private static int[] owners(long[] days, int[] centres, int reach) {
        int[] owners = new int[days.length];
        int event = 0;
        for (int i = 0; i < days.length; i++) {
            while (event + 1 < centres.length && days[centres[event + 1]] - days[i] < days[i] - days[centres[event]]) {
                event++;
            }
            owners[i] = Math.abs(days[i] - days[centres[event]]) <= reach ? event : -1;
        }
        return owners;
    }

    /** A station has a value in an event if it has one on most of the event's days, or saw a flood on the others. */
    private double[] peaks(int station, int[] place, int[] owners, int events) {
        double[] peaks = new double[events];
        Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
        int[] seenOverMissed = new int[events];
        boolean[] flood = new boolean[events];
        Ranks rank = ranks.get(station);
        for (int i = 0; i < place.length; i++) {
            int event = owners[place[i]];
            if (event >= 0) {
                double flow = rows.value(i, station);
                peaks[event] = flow > peaks[event] ? flow : peaks[event];
                seenOverMissed[event] += Double.isNaN(flow) ? -1 : 1;
                flood[event] |= rank.share(i) > FLOOD;
            }
        }
        Arrays.setAll(peaks, event -> seenOverMissed[event] > 0 || flood[event] ? peaks[event] : Double.NaN);
        return peaks;
    }

    private static int firstOnOrAfter(long[] days, long day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 1;
    }
}
