package org.limitset.engine.internal.years;

import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;

/** One station's largest flow in each month of its record, from which its water years follow. */
final class MonthlyMaxima {
    /** A year that could have seen less than this share of its floods says nothing of them. */
    private static final double LEAST_SHARE = 0.15;

    /** Another start must cut this share of the floods fewer than October. */
    private static final double CLEARLY = 0.02;

    private static final int LARGE = 3;

    private final Flows rows;
    private final int station;
    private final Months months;
    private final int[] highest;
    private final double[] cover;

    /** The share of the station's floods in each month of the year, which is 0 for a month that is closed. */
    private final double[] season = new double[12];

    /**
     * The months of a table's rows, counted from the January of its first year.
     *
     * @param firstYear that year
     * @param ofRow each row's month
     * @param whole how many values each month has without a gap: its days or, where the rows are events, its rows
     * @param daily whether the rows are days
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Months(int firstYear, int[] ofRow, int[] whole, boolean daily) {
        static Months of(List<LocalDate> dates, boolean daily) {
            int first = dates.get(0).getYear();
            int[] ofRow = dates.stream()
                    .mapToInt(date -> 12 * (date.getYear() - first) + date.getMonthValue() - 1)
                    .toArray();
            int[] whole = new int[ofRow[ofRow.length - 1] + 1];
            for (int i = 0; i < ofRow.length; i++) {
                whole[ofRow[i]] = daily ? dates.get(i).lengthOfMonth() : whole[ofRow[i]] + 1;
            }
            return new Months(first, ofRow, whole, daily);
        }
    }

    MonthlyMaxima(Flows rows, int station, Months months) {
        this.rows = rows;
        this.station = station;
        this.months = months;
        this.highest = new int[months.whole.length];
        this.cover = new double[highest.length];
        Arrays.fill(highest, -1);
        double[] flows = rows.column(station);
        for (int i = 0; i < flows.length; i++) {
            int month = months.ofRow[i];
            if (!Double.isNaN(flows[i])) {
                highest[month] = cover[month]++ == 0 || flows[i] > flows[highest[month]] ? i : highest[month];
            }
        }
        int[] observed = observed().toArray();
        double events =
                Arrays.stream(observed).mapToDouble(month -> cover[month]).sum()
                        / Arrays.stream(months.whole).sum();
        for (int month = 0; month < cover.length; month++) {
            // Between events nothing is missing, unless the station misses many of those that there are.
            boolean between = !months.daily
                    && observed.length > 0
                    && month > observed[0]
                    && month < observed[observed.length - 1];
            cover[month] = months.whole[month] > 0 ? cover[month] / months.whole[month] : between ? events : 0;
        }
        findSeason(observed);
    }

    /** Returns the water year that cuts fewest floods, whether at its start or by the record's gaps. */
    WaterYear quietest() {
        IntToDoubleFunction cut = start -> {
            Map<Integer, Double> shares = shares(WaterYear.from(start));
            double all = shares.values().stream().mapToDouble(share -> share).sum();
            double whole = shares.values().stream()
                    .filter(share -> new FloodRecord.Year(0, 0, 0, share, true).isWhole())
                    .mapToDouble(share -> share)
                    .sum();
            return (season[start - 1] + season[(start + 10) % 12]) / 2
                    + 1
                    - whole / all
                    - (start == WaterYear.OCTOBER ? CLEARLY : 0);
        };
        double[] cuts = IntStream.rangeClosed(1, 12).mapToDouble(cut).toArray();
        int start = 1 + Math.max(0, Doubles.indexOf(cuts, Doubles.min(cuts)));
        // Floods of November and December belong to the winter that the next year names.
        return new WaterYear(
                start,
                start > 1 && Arrays.stream(season, Math.min(10, start - 1), 10).sum() < 0.5);
    }

    /** Returns each year's largest flow, with the share of its floods that the record could have seen. */
    List<FloodRecord.Year> years(WaterYear calendar) {
        Map<Integer, Double> shares = shares(calendar);
        List<FloodRecord.Year> years = new ArrayList<>();
        byYear(calendar).forEach((year, crests) -> {
            double flow = rows.value(crests.get(0), station);
            double share = Math.min(1, Math.round(100 * shares.getOrDefault(year, 0.0)) / 100.0);
            if (share >= LEAST_SHARE) {
                years.add(new FloodRecord.Year(year, flow, flow, share, true));
            }
        });
        return years;
    }

    /** Returns the mean of each year's highest monthly maxima. */
    Map<Integer, Double> large(WaterYear calendar) {
        Map<Integer, Double> means = new HashMap<>();
        byYear(calendar)
                .forEach((year, crests) -> means.put(
                        year,
                        crests.stream()
                                .limit(LARGE)
                                .mapToDouble(row -> rows.value(row, station))
                                .average()
                                .orElseThrow()));
        return means;
    }

    /**
     * Returns the median ratio of peak to daily mean that the days beside the annual maxima suggest, by Sangal's formula:
     * (4 Q₂ − Q₁ − Q₃) / 2 Q₂. It is at most 2, and NaN for rows that are not days.
     */
    double sharpness(WaterYear calendar) {
        List<LocalDate> dates = rows.dates();
        double[] ratios = byYear(calendar).values().stream()
                .map(crests -> crests.get(0))
                .filter(row -> row > 0
                        && row < rows.rows() - 1
                        && dates.get(row - 1).plusDays(2).equals(dates.get(row + 1)))
                .mapToDouble(row -> 2
                        - (rows.value(row - 1, station) + rows.value(row + 1, station))
                                / (2 * rows.value(row, station)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }

    /** Returns the rows of each year's monthly maxima, from the highest down. */
    private Map<Integer, List<Integer>> byYear(WaterYear calendar) {
        Map<Integer, List<Integer>> crests = new TreeMap<>();
        observed()
                .forEach(month -> crests.computeIfAbsent(year(calendar, month), year -> new ArrayList<>())
                        .add(highest[month]));
        crests.values().forEach(own -> own.sort(Comparator.comparingDouble(row -> 0 - rows.value(row, station))));
        return crests;
    }

    private Map<Integer, Double> shares(WaterYear calendar) {
        int first = year(calendar, 0);
        double[] sums = new double[cover.length / 12 + 2];
        for (int month = 0; month < cover.length; month++) {
            sums[year(calendar, month) - first] += season[month % 12] * cover[month];
        }
        return IntStream.range(0, sums.length).boxed().collect(Collectors.toMap(k -> first + k, k -> sums[k]));
    }

    /** Counts the highest tenth of the months by the time of year, and smooths that, since a short record has few. */
    private void findSeason(int[] observed) {
        double[] maxima = Arrays.stream(observed)
                .mapToDouble(month -> rows.value(highest[month], station))
                .sorted()
                .toArray();
        double[] seen = new double[12];
        double[] floods = new double[12];
        for (int month = 0; month < cover.length; month++) {
            seen[month % 12] += cover[month];
            floods[month % 12] +=
                    highest[month] >= 0 && rows.value(highest[month], station) >= maxima[(int) (0.9 * maxima.length)]
                            ? 1
                            : 0;
        }
        double open = 0.45 * Arrays.stream(seen).max().orElseThrow();
        Arrays.setAll(floods, month -> (floods[month] + 0.1) / Math.max(open, seen[month]));
        Arrays.setAll(
                season,
                month -> seen[month] < open
                        ? 0
                        : floods[(month + 11) % 12] + 2 * floods[month] + floods[(month + 1) % 12]);
        double total = Arrays.stream(season).sum();
        Arrays.setAll(season, month -> season[month] / total);
    }

    private IntStream observed() {
        return IntStream.range(0, highest.length).filter(month -> highest[month] >= 0);
    }

    private int year(WaterYear calendar, int month) {
        return calendar.of(months.firstYear + month / 12, month % 12 + 1);
    }
}
