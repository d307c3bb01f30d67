package org.limitset.engine.internal.simulation;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;

/** The months of the record's events, and of each station's annual maxima, as shares that add up to 1. */
final class FloodMonths {
    static final int MONTHS = 12;

    /** Each half of a station's maxima borrows so many floods from the other half and from the months beside theirs. */
    private static final double BORROWED = 2;

    /** And so many from all events, so that no season is impossible. */
    private static final double ANY_SEASON = 0.25;

    private final Flows events;
    private final double eventsPerYear;
    private final int[] months;
    private final double[] all = new double[MONTHS];

    /** Takes dated events. */
    FloodMonths(Flows events, double eventsPerYear) {
        this.events = events;
        this.eventsPerYear = eventsPerYear;
        this.months = events.dates().stream()
                .mapToInt(date -> date.getMonthValue() - 1)
                .toArray();
        Arrays.stream(months).forEach(month -> all[month] += 1.0 / months.length);
    }

    double[] ofAllEvents() {
        return all.clone();
    }

    /** Returns each month's first and last day with an event, as days of a year of 365. A season may end within a month. */
    List<IntSummaryStatistics> days() {
        List<IntSummaryStatistics> days =
                Stream.generate(IntSummaryStatistics::new).limit(MONTHS).toList();
        for (LocalDate date : events.dates()) {
            Month month = date.getMonth();
            days.get(month.getValue() - 1)
                    .accept(month.firstDayOfYear(false) + Math.min(date.getDayOfMonth(), month.minLength()) - 1);
        }
        return days;
    }

    /** Returns the months of the larger half of a station's annual maxima, and then those of the smaller half. */
    List<double[]> ofMaxima(int station) {
        double[] flows = events.column(station);
        Map<Integer, Maximum> byYear = new TreeMap<>();
        IntStream.range(0, flows.length)
                .filter(i -> !Double.isNaN(flows[i]))
                .forEach(i -> byYear.merge(
                        events.dates().get(i).getYear(), new Maximum(flows[i], months[i], 1), Maximum::with));
        List<Maximum> maxima = byYear.values().stream()
                .sorted(Comparator.comparingDouble(maximum -> -maximum.flow))
                .toList();
        double[] both = counts(maxima);
        double[] near = new double[MONTHS];
        Arrays.setAll(
                near, m -> all[m] > 0 ? both[(m + MONTHS - 1) % MONTHS] + 4 * both[m] + both[(m + 1) % MONTHS] : 0);
        toShares(near);
        int half = (maxima.size() + 1) / 2;
        List<double[]> halves = List.of(counts(maxima.subList(0, half)), counts(maxima.subList(half, maxima.size())));
        for (double[] counts : halves) {
            Arrays.setAll(counts, m -> counts[m] + BORROWED * near[m] + ANY_SEASON * all[m]);
            toShares(counts);
        }
        return halves;
    }

    /** Scales some weights in place until they add up to 1, unless all are 0. */
    static void toShares(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        double scale = sum > 0 ? 1 / sum : 0;
        for (int m = 0; m < weights.length; m++) {
            weights[m] *= scale;
        }
    }

    /** A year that was seen in part counts in part. */
    private double[] counts(List<Maximum> maxima) {
        double[] counts = new double[MONTHS];
        maxima.forEach(maximum -> counts[maximum.month] += Math.min(1, maximum.among / eventsPerYear));
        return counts;
    }

    /** The largest flow among so many events of a year. */
    private record Maximum(double flow, int month, int among) {
        Maximum with(Maximum other) {
            Maximum larger = other.flow > flow ? other : this;
            return new Maximum(larger.flow, larger.month, among + other.among);
        }
    }
}
