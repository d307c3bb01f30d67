package org.limitset.plugins.readers.internal.netcdf;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.internal.NotFlows;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Row;

/** A variable of times, such as "days since 1950-01-01", in one of the CF calendars whose days are real ones. */
final class TimeAxis {
    /** Stands for the time of a place in an array that has none. */
    static final int NONE = Integer.MIN_VALUE;

    private static final Pattern UNITS =
            Pattern.compile("(?i)(\\p{L}+) +since +(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[ T]+(\\d\\d?)(?::(\\d\\d?))?)?.*");
    private static final int DAY = DateParts.MINUTES_PER_DAY;
    private static final int SHORT_YEAR = 365;
    private static final long FIRST = LocalDate.of(1000, 1, 1).toEpochDay() * DAY;
    private static final long LAST = LocalDate.of(4000, 1, 1).toEpochDay() * DAY;

    private TimeAxis() {}

    static boolean is(Variable variable) {
        return variable.type.isNumeric()
                && !variable.dimensions.isEmpty()
                && (UNITS.matcher(variable.text("units")).matches() || variable.name.matches("(?i)time|date"));
    }

    /** Returns each time in minutes since 1970, as written whatever its zone. A time with bounds is where they begin. */
    static int[] minutes(Variable time, Optional<Variable> bounds) {
        IntToDoubleFunction stamps = time.values();
        Matcher units = UNITS.matcher(time.text("units"));
        if (!units.matches()) {
            boolean monthly = time.size() > 2
                    && IntStream.range(1, time.size())
                            .mapToDouble(i -> stamps.applyAsDouble(i) - stamps.applyAsDouble(i - 1))
                            .allMatch(step -> step >= 28 && step <= 31);
            throw monthly
                    ? notDaily("monthly")
                    : new InputException("the variable " + Row.quoted(time.name)
                            + " has no units such as 'days since 1950-01-01'; add them");
        }
        IntToDoubleFunction values = bounds.filter(ends -> ends.size() == 2 * time.size())
                .map(Variable::values)
                .<IntToDoubleFunction>map(
                        ends -> i -> Math.min(ends.applyAsDouble(2 * i), ends.applyAsDouble(2 * i + 1)))
                .orElse(stamps);
        double step = minutesIn(units.group(1).toLowerCase(Locale.ROOT));
        int[] parts = IntStream.rangeClosed(2, 6)
                .map(i -> Integer.parseInt(Objects.toString(units.group(i), "0")))
                .toArray();
        String calendar = time.text("calendar").toLowerCase(Locale.ROOT);
        boolean noLeap = calendar.equals("noleap") || calendar.equals("365_day");
        long origin = (noLeap
                                ? (long) SHORT_YEAR * parts[0]
                                        + LocalDate.of(1970, parts[1], parts[2]).getDayOfYear()
                                        - 1
                                : firstDay(calendar, parts))
                        * DAY
                + 60L * parts[3]
                + parts[4];
        return IntStream.range(0, time.size())
                .mapToDouble(values)
                .mapToInt(value -> {
                    if (Double.isNaN(value)) {
                        return NONE;
                    }
                    long minute = origin + Math.round(Math.max(-1e11, Math.min(1e11, value * step)));
                    minute = noLeap ? withLeapDays(minute) : minute;
                    if (minute < FIRST || minute >= LAST) {
                        throw new InputException("the time " + value + " " + time.text("units")
                                + " is not from year 1000 to 3999; correct it");
                    }
                    return (int) minute;
                })
                .toArray();
    }

    private static long withLeapDays(long minute) {
        long day = Math.floorDiv(minute, DAY);
        return Year.of(1970)
                                .atDay(Math.floorMod(day, SHORT_YEAR) + 1)
                                .withYear((int) Math.floorDiv(day, SHORT_YEAR))
                                .toEpochDay()
                        * DAY
                + Math.floorMod(minute, DAY);
    }

    /** The standard calendar is the Julian one before 1582, which matters for "days since 1-1-1". */
    private static long firstDay(String calendar, int[] parts) {
        if (calendar.equals("proleptic_gregorian")) {
            return LocalDate.of(parts[0], parts[1], parts[2]).toEpochDay();
        }
        if (!List.of("", "standard", "gregorian").contains(calendar)) {
            throw new InputException("its calendar is " + Row.quoted(calendar)
                    + ", whose dates are not those of gauged days; convert it to the standard calendar");
        }
        GregorianCalendar mixed = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
        mixed.clear();
        mixed.set(parts[0], parts[1] - 1, parts[2]);
        return Math.floorDiv(mixed.getTimeInMillis(), 60_000L * DAY);
    }

    private static double minutesIn(String unit) {
        return switch (unit.replaceFirst("(?<=..)s$", "")) {
            case "day", "d" -> DAY;
            case "hour", "hr", "h" -> 60;
            case "minute", "min" -> 1;
            case "second", "sec", "s" -> 1 / 60.0;
            case "millisecond", "ms" -> 1 / 60e3;
            case "microsecond" -> 1 / 60e6;
            case "nanosecond" -> 1 / 60e9;
            case "month" -> throw notDaily("monthly");
            default -> throw notDaily("counted in " + unit);
        };
    }

    private static InputException notDaily(String step) {
        return NotFlows.because("the flows are " + step + ", not daily", "use daily flows");
    }
}
