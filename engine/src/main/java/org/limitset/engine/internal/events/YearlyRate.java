package org.limitset.engine.internal.events;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.study.EventRules;

/** How many events there are in a year. */
final class YearlyRate {
    private static final int ANY_YEAR = 2001;

    private YearlyRate() {}

    /** Returns the number of events in each calendar year that has no incomplete day within the study's months. */
    static List<Integer> counts(Flows complete, Flows events, EventRules rules) {
        Map<Integer, Integer> eventsByYear = rowsByYear(events);
        return rowsByYear(complete).entrySet().stream()
                .filter(year -> year.getValue() == daysIn(year.getKey(), rules))
                .map(year -> eventsByYear.getOrDefault(year.getKey(), 0))
                .toList();
    }

    /** Returns the events over the years for which the open months were observed, and names any closed ones. */
    static double bySeason(Flows days, Flows events, EventRules rules, Consumer<String> warnings) {
        Seasons seasons = Seasons.ofDays(days.dates(), rules);
        double rate = events.rows() / seasons.cover();
        if (!seasons.closed().isEmpty()) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "the record has few or no values in %s, so return periods count only the floods of the other "
                            + "months, at %.1f events per year; naming those under events.months confirms it",
                    seasons.closed(),
                    rate));
        }
        return rate;
    }

    /** Returns the rate when no year is complete, and says how it was found. */
    static double scaled(Flows flows, Flows complete, Flows events, EventRules rules, Consumer<String> warnings) {
        if (complete.dates().isEmpty()) {
            warnings.accept("the rows have no dates, so there are no annual figures; data.events-per-year gives them");
            return Double.NaN;
        }
        double daysPerYear = IntStream.range(ANY_YEAR, ANY_YEAR + 4)
                        .mapToLong(year -> daysIn(year, rules))
                        .sum()
                / 4.0;
        boolean daily = flows.isDaily();
        // Rows that are not daily are events already, and the days between them are not gaps.
        long days = daily
                ? complete.rows()
                : days(
                        complete.dates().get(0),
                        complete.dates().get(complete.rows() - 1).plusDays(1),
                        rules);
        double rate = events.rows() * daysPerYear / days;
        warnings.accept(String.format(
                Locale.ROOT,
                "%s, so the rate of %.1f events per year is scaled from %d %s; data.events-per-year overrides it",
                daily ? "no calendar year is complete" : "the rows are not daily",
                rate,
                days,
                daily ? "complete rows" : "days between the first row and the last"));
        return rate;
    }

    private static Map<Integer, Integer> rowsByYear(Flows flows) {
        Map<Integer, Integer> counts = new TreeMap<>();
        flows.dates().forEach(date -> counts.merge(date.getYear(), 1, Integer::sum));
        return counts;
    }

    private static long daysIn(int year, EventRules rules) {
        return days(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1), rules);
    }

    private static long days(LocalDate from, LocalDate until, EventRules rules) {
        return from.datesUntil(until)
                .filter(date -> StudyRows.inMonths(date, rules))
                .count();
    }
}
