package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.study.EventRules;

/**
 * How well each month of the year was observed. A month is <em>closed</em> if it was observed less than half as often as
 * the best one. Gaps in open months are taken to fall at random, while closed months add only what was seen in them.
 */
public final class Seasons {
    private final double[] observed;
    private final double[] whole;

    /** Takes how much of each month was observed, and how much there is to observe. */
    private Seasons(double[] observed, double[] whole) {
        this.observed = observed;
        this.whole = whole;
    }

    /** Returns the seasons of some days, whose cover is in years. */
    static Seasons ofDays(List<LocalDate> days, EventRules rules) {
        double[] observed = new double[12];
        days.forEach(day -> observed[day.getMonthValue() - 1]++);
        return new Seasons(
                observed,
                Arrays.stream(Month.values())
                        .mapToDouble(month ->
                                rules.months().isEmpty() || rules.months().contains(month.getValue())
                                        ? (3 * month.minLength() + month.maxLength()) / 4.0
                                        : 0)
                        .toArray());
    }

    /** Returns the seasons of one station, whose cover is its share of the events. Undated ones have one season. */
    public static Seasons ofStation(Flows events, int station) {
        double[] observed = new double[12];
        double[] whole = new double[12];
        for (int i = 0; i < events.rows(); i++) {
            int month = events.dates().isEmpty() ? 0 : events.dates().get(i).getMonthValue() - 1;
            whole[month]++;
            observed[month] += Double.isNaN(events.value(i, station)) ? 0 : 1;
        }
        // A stray event in a month that nobody observed says nothing about this station.
        double stray = Arrays.stream(whole).max().orElseThrow() / 4;
        Arrays.setAll(whole, month -> whole[month] < stray ? 0 : whole[month]);
        return new Seasons(observed, whole);
    }

    /** Returns the cover of the open months. */
    double cover() {
        return sum(observed, this::isOpen) / sum(whole, this::isOpen);
    }

    /** Returns the share of a year that was observed as well as the open months: 1 if none is closed. */
    public double share() {
        IntPredicate counted = month -> whole[month] > 0;
        return closed().isEmpty() ? 1 : sum(observed, counted) / sum(whole, counted) / cover();
    }

    /** Returns the names of the closed months, or an empty text. */
    String closed() {
        return IntStream.range(0, 12)
                .filter(month -> whole[month] > 0 && !isOpen(month))
                .mapToObj(month -> Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }

    /** A record of a year and a bit has its months once or twice, which closes none: hence the margin below a half. */
    private boolean isOpen(int month) {
        double best = IntStream.range(0, 12)
                .filter(other -> whole[other] > 0)
                .mapToDouble(other -> observed[other] / whole[other])
                .max()
                .orElseThrow();
        return whole[month] > 0 && observed[month] / whole[month] >= 0.45 * best;
    }

    private static double sum(double[] byMonth, IntPredicate months) {
        return IntStream.range(0, 12)
                .filter(months)
                .mapToDouble(month -> byMonth[month])
                .sum();
    }
}
