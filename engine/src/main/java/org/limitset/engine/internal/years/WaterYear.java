package org.limitset.engine.internal.years;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * When a station's years of floods begin, and what they are called.
 *
 * @param start the first month, from 1 to 12
 * @param namedByEnd whether a year has the number of the calendar year in which it ends, as suits winter floods
 */
public record WaterYear(int start, boolean namedByEnd) {
    /** The usual start, which is kept unless another is clearly better. */
    static final int OCTOBER = 10;

    /** Returns the year that begins in a month. If that is May or later, most floods come after the new year. */
    public static WaterYear from(int start) {
        return new WaterYear(start, start >= 5);
    }

    /** Returns a year in which no two of some dates fall, if there is one, or else one in which fewest do. */
    static WaterYear apart(List<LocalDate> dates) {
        return Stream.of(OCTOBER, 1, 11, 9, 7, 4, 8, 6, 5, 3, 12, 2)
                .map(WaterYear::from)
                .max(Comparator.comparingLong(year -> year.count(dates)))
                .orElseThrow();
    }

    public int of(LocalDate date) {
        return of(date.getYear(), date.getMonthValue());
    }

    int of(int year, int month) {
        return (month < start ? year - 1 : year) + (namedByEnd ? 1 : 0);
    }

    /** Returns in how many of these years some dates fall. */
    long count(List<LocalDate> dates) {
        return dates.stream().map(this::of).distinct().count();
    }

    LocalDate first(int year) {
        return LocalDate.of(namedByEnd ? year - 1 : year, start, 1);
    }
}
