package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.result.Screening;

/**
 * Finds stations whose gaps begin in floods, as when a gauge is drowned or washed away.
 *
 * <p>The witnesses are the stations whose high days are most often this one's too. If gaps had nothing to do with
 * floods, a witness's flood would meet the start of one as often as any day of that month of the year does. The number
 * of its k largest floods that do is tested against that binomial distribution, for each k.
 */
final class FloodGaps {

    private static final int WITNESSES = 2;
    private static final int FLOODS = 30;

    /** The days that one flood lasts, and so those of a gap that it can have caused. */
    private static final int SPELL = 7;

    private final Calendar calendar;
    private final List<Station> stations;

    /** By day, the stations that are high, so that each station meets only those that share its high days. */
    private final int[][] highOn;

    record Gap(int from, int to) {}

    /** What is kept of a series: its high days, the days of its largest floods in order, and its gaps. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Station(String name, int[] high, int[] floods, List<Gap> gaps, int first, int last) {}

    FloodGaps(Calendar calendar, List<Station> stations) {
        this.stations = stations;
        this.calendar = calendar;
        IntStream.Builder[] days = new IntStream.Builder[calendar.days()];
        Arrays.setAll(days, day -> IntStream.builder());
        for (int j = 0; j < stations.size(); j++) {
            for (int day : stations.get(j).high) {
                days[day].add(j);
            }
        }
        this.highOn = Arrays.stream(days).map(day -> day.build().toArray()).toArray(int[][]::new);
    }

    static Station kept(Series series) {
        double[] flows = series.flows;
        double level = series.quantile(0.97);
        IntStream.Builder high = IntStream.builder();
        List<Integer> peaks = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        int first = -1;
        int last = -1;
        for (int day = 0; day < flows.length; day++) {
            if (flows[day] >= 0 || series.negative.get(day)) {
                if (last >= 0 && day > last + 1) {
                    gaps.add(new Gap(last + 1, day - 1));
                }
                first = first < 0 ? day : first;
                last = day;
            }
            if (flows[day] > level) {
                high.add(day);
                if (series.crests(day, SPELL)) {
                    peaks.add(day);
                }
            }
        }
        int[] floods = peaks.stream()
                .sorted(Comparator.comparingDouble(day -> -flows[day]))
                .mapToInt(day -> day)
                .toArray();
        return new Station(series.station, high.build().toArray(), floods, gaps, first, last);
    }

    List<Screening.Suspect> suspects(Workers workers) {
        List<Station> gapped =
                stations.stream().filter(station -> !station.gaps.isEmpty()).toList();
        return workers.map(gapped.size(), k -> suspects(gapped.get(k))).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Screening.Suspect> suspects(Station station) {
        int[] gapOn = new int[calendar.days()];
        Arrays.fill(gapOn, -1);
        for (int g = 0; g < station.gaps.size(); g++) {
            Gap gap = station.gaps.get(g);
            // A witness may crest a day or two before the gauge fails.
            Arrays.fill(gapOn, Math.max(0, gap.from - 2), Math.min(gap.to + 1, gap.from + SPELL), g);
        }
        double[] shares = shares(station, gapOn);
        List<Screening.Suspect> suspects = List.of();
        double least = Series.FALSE_ALARM / WITNESSES / FLOODS;
        for (Station witness : witnesses(station)) {
            int[] floods = Arrays.stream(witness.floods)
                    .filter(day -> day >= station.first && day <= station.last)
                    .limit(FLOODS)
                    .toArray();
            double due = 0;
            int met = 0;
            for (int k = 1; k <= floods.length; k++) {
                due += shares[calendar.date(floods[k - 1]).getMonthValue() - 1];
                met += gapOn[floods[k - 1]] >= 0 ? 1 : 0;
                double chance = met == 0 ? 1 : RegularizedBeta.value(Math.min(1, due / k), met, k - met + 1);
                if (chance < least) {
                    least = chance;
                    suspects = IntStream.range(0, k)
                            .filter(rank -> gapOn[floods[rank]] >= 0)
                            .mapToObj(rank -> suspect(station, station.gaps.get(gapOn[floods[rank]]), witness, rank))
                            .toList();
                }
            }
        }
        return suspects;
    }

    /** Returns, by month of the year, the share of a station's days that are at the start of a gap. */
    private double[] shares(Station station, int[] gapOn) {
        double[] shares = new double[12];
        int[] days = new int[12];
        for (int month = 0; month < calendar.months(); month++) {
            int season = calendar.season(month);
            int end = Math.min(station.last + 1, calendar.start(month + 1));
            for (int day = Math.max(station.first, calendar.start(month)); day < end; day++) {
                days[season]++;
                shares[season] += gapOn[day] >= 0 ? 1 : 0;
            }
        }
        Arrays.setAll(shares, season -> shares[season] / Math.max(1, days[season]));
        return shares;
    }

    private List<Station> witnesses(Station station) {
        double[] likeness = new double[stations.size()];
        for (int day : station.high) {
            for (int j : highOn[day]) {
                likeness[j]++;
            }
        }
        Arrays.setAll(likeness, j -> likeness[j] / Math.sqrt(1.0 + stations.get(j).high.length));
        List<Station> witnesses = new ArrayList<>();
        while (witnesses.size() < WITNESSES) {
            int best = 0;
            for (int j = 1; j < likeness.length; j++) {
                best = likeness[j] > likeness[best] ? j : best;
            }
            if (likeness[best] == 0) {
                break;
            }
            likeness[best] = 0;
            if (!stations.get(best).name.equals(station.name)) {
                witnesses.add(stations.get(best));
            }
        }
        return witnesses;
    }

    private Screening.Suspect suspect(Station station, Gap gap, Station witness, int rank) {
        return new Screening.Suspect(
                Screening.Kind.GAP_IN_FLOOD,
                station.name,
                calendar.date(gap.from),
                calendar.date(gap.to),
                "in " + (rank == 0 ? "the largest flood" : "flood no. " + (rank + 1)) + " of '" + witness.name + "'");
    }
}
