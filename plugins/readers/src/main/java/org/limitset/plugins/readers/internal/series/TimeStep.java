package org.limitset.plugins.readers.internal.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/** Makes sure that flows are daily: it names any other regular step, and combines sub-daily flows if asked to. */
public final class TimeStep {
    private static final int FEWEST_MONTHS = 3;
    private static final int FEWEST_STEPS = 6;

    private final String subDaily;

    TimeStep(Options options) {
        subDaily = Keys.choice(options, Keys.SUB_DAILY, "mean", "max");
    }

    public static String notDaily(String step) {
        return "The flows are " + step + ", not daily; use daily flows, or, in a table, set date-column to none to take"
                + " each row as one event" + (step.equals("yearly") ? ". List annual peaks under data.peaks" : "");
    }

    /** Checks that a station's times, which are increasing, are on different days unless they may be combined. */
    void checkSubDaily(String station, int[] minutes, IntUnaryOperator lines) {
        for (int i = 1; i < minutes.length && subDaily.equals("refuse"); i++) {
            if (day(minutes[i]) == day(minutes[i - 1])) {
                int step = medianStep(minutes);
                String cause = step >= DateParts.MINUTES_PER_DAY - 60
                        ? "the date is repeated at another time"
                        : "the flows are sub-daily ("
                                + (step == 60
                                        ? "hourly"
                                        : "every " + (step % 60 == 0 ? step / 60 + " hours" : step + " minutes"))
                                + ")";
                throw Row.error(
                        lines.applyAsInt(i),
                        "station " + Row.quoted(station) + " has several flows on "
                                + LocalDate.ofEpochDay(day(minutes[i])) + ": " + cause
                                + "; set sub-daily to mean or max, or use daily flows");
            }
        }
    }

    /** Checks that a station's times, which are on increasing days, have no regular step longer than a day. */
    static void checkLonger(String station, Stamps stamps, int size) {
        if (size >= FEWEST_MONTHS && stamps.day(size - 1) - stamps.day(0) >= 2L * (size - 1)) {
            longStep(IntStream.range(0, size).map(stamps::day).toArray()).ifPresent(step -> {
                throw Row.error(
                        stamps.line(1), "station " + Row.quoted(station) + " has no daily step. " + notDaily(step));
            });
        }
    }

    /** Returns one day's flow from several, leaving out those that are missing. */
    double combine(double[] values, int start, int end) {
        DoubleStream present = Arrays.stream(values, start, end).filter(value -> !Double.isNaN(value));
        return (subDaily.equals("max") ? present.max() : present.average()).orElse(Double.NaN);
    }

    /** Irregular dates have no step: they are events that have been picked already. */
    private static Optional<String> longStep(int[] days) {

        int step = medianStep(days);
        long regular = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .filter(gap -> Math.abs(gap - step) <= (step >= 28 ? 3 : step / 10))
                .count();
        boolean sameDayOfMonth = Arrays.stream(days)
                        .mapToObj(LocalDate::ofEpochDay)
                        .map(date -> date.getDayOfMonth() >= 28 ? 0 : date.getDayOfMonth())
                        .distinct()
                        .count()
                == 1;
        if (!sameDayOfMonth
                && (step == 1 || (days.length < FEWEST_STEPS && step != 7) || regular < 0.8 * (days.length - 1))) {
            return Optional.empty();
        }
        if (step < 28) {
            return step == 1 ? Optional.empty() : Optional.of(step == 7 ? "weekly" : "every " + step + " days");
        }
        return Optional.of(
                step <= 62 ? "monthly" : step < 360 ? "every " + Math.round(step / 30.4) + " months" : "yearly");
    }

    private static int medianStep(int[] times) {
        int[] steps = IntStream.range(1, times.length)
                .map(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return steps[(steps.length - 1) / 2];
    }

    private static int day(int minute) {
        return Math.floorDiv(minute, DateParts.MINUTES_PER_DAY);
    }
}
