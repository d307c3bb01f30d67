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

/**
 * How many events there are in a year.
 *
 * @param data all that was read
 * @param rows the rows that are used
 * @param events their events
 * @param rules the months that count, and any rate that is stated
 */
record YearlyRate(Flows data, Flows rows, Flows events, EventRules rules) {
    private static final int ANY_YEAR = 2001;

    /** Returns the number of events in each calendar year that has no incomplete day within the study's months. */
    List<Integer> counts() {
        Map<Integer, Integer> eventsByYear = rowsByYear(events);
        return rowsByYear(rows).entrySet().stream()
                .filter(year -> rules.eventsPerYear().isEmpty() && year.getValue() == daysIn(year.getKey()))
                .map(year -> eventsByYear.getOrDefault(year.getKey(), 0))
                .toList();
    }

    /** Returns the rate: as stated, by season for days with gaps, or else from those counts. */
    double of(List<Integer> counts, boolean ragged, Consumer<String> warnings) {
        return rules.eventsPerYear()
                .orElseGet(() -> ragged && data.isDaily()
                        ? bySeason(warnings)
                        : counts.stream().mapToInt(count -> count).average().orElseGet(() -> scaled(warnings)));
    }

    /** Returns the events over the years for which the open months were observed, and names any closed ones. */
    private double bySeason(Consumer<String> warnings) {
        Seasons seasons = Seasons.ofDays(rows.dates(), rules);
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
    private double scaled(Consumer<String> warnings) {
        List<LocalDate> dates = rows.dates();
        if (dates.isEmpty()) {
            warnings.accept("the rows have no dates, so there are no annual figures; data.events-per-year gives them");
            return Double.NaN;
        }
        double daysPerYear =
                IntStream.range(ANY_YEAR, ANY_YEAR + 4).mapToLong(this::daysIn).sum() / 4.0;
        boolean daily = data.isDaily();
        // Rows that are not daily are events already, and the days between them are not gaps.
        long days = daily
                ? dates.size()
                : days(dates.get(0), dates.get(dates.size() - 1).plusDays(1));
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

    private long daysIn(int year) {
        return days(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1));
    }

    private long days(LocalDate from, LocalDate until) {
        return from.datesUntil(until)
                .filter(date -> StudyRows.inMonths(date, rules))
                .count();
    }
}
