package org.limitset.plugins.readers.internal.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/** Reads the dates of one file as minutes since 1970, and learns from them whether the day or the month is first. */
final class Dates {
    /** The day that a spreadsheet counts from, since 1970. */
    private static final int SERIAL_ZERO = -25_569;

    private enum Order {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private final boolean given;
    private final int thisYear =
            LocalDate.ofEpochDay(System.currentTimeMillis() / 86_400_000).getYear();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Order order;
    private int serialZero = SERIAL_ZERO;
    private String evidence = "date-format";
    private @Nullable InputException doubt;
    private boolean assumedDayFirst;
    private @Nullable InputException shortYear;
    private int lastDay;
    private long dailyLead;

    Dates(Options options) {
        order = order(options.get(Keys.DATE_FORMAT));
        given = order != Order.UNKNOWN;
    }

    /** Returns a date's minute. While the order is unknown, the day is taken to be first: see {@link #settle}. */
    int parse(String text, Row row) {
        try {
            if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
                return minute(
                        DateParts.digits(text, 0, 4), DateParts.digits(text, 5, 7), DateParts.digits(text, 8, 10), 0);
            }
            DateParts parts = DateParts.of(text);
            if (parts != null && parts.isDay()) {
                return day(parts, text, row);
            }
            if (parts != null && parts.isMonth()) {
                throw row.error(Row.quoted(text) + " is a month. " + TimeStep.notDaily("monthly"));
            }
            if (parts != null && parts.numbers().size() == 1 && parts.month() == 0) {
                return compact(parts, text, row);
            }
            throw notADate(text, row);
        } catch (DateTimeException e) {
            throw row.error(Row.quoted(text) + " is no date in the calendar from year 1000 to 3999; correct it"
                    + (given ? ", or date-format" : ", or set date-format"));
        }
    }

    /**
     * Decides the order once every date has been seen.
     *
     * @return whether the dates must be read again, because the month turned out to be first
     */
    boolean settle() {
        if (order == Order.UNKNOWN && doubt != null) {
            throw doubt;
        }
        boolean again = assumedDayFirst && order == Order.MONTH_FIRST;
        // Read in a wrong order, two-digit years make neighbouring rows a year apart.
        if (!again && !given && shortYear != null && dailyLead < -1) {
            throw shortYear;
        }
        assumedDayFirst = false;
        dailyLead = 0;
        return again;
    }

    void countFrom1904() {
        serialZero = (int) LocalDate.of(1904, 1, 1).toEpochDay();
    }

    Set<String> warnings() {
        return warnings;
    }

    private static Order order(String format) {
        String letters = format.toLowerCase(Locale.ROOT);
        if (letters.equals("auto")) {
            return Order.UNKNOWN;
        }
        String pattern = switch (letters) {
            case "day-first" -> "dmy";
            case "month-first" -> "mdy";
            case "year-first", "iso" -> "ymd";
            default -> letters.replace("%b", "m").replaceAll("[^dmy]", "").replaceAll("(.)\\1+", "$1");
        };
        return switch (pattern.substring(0, Math.min(3, pattern.length()))) {
            case "dmy" -> Order.DAY_FIRST;
            case "mdy" -> Order.MONTH_FIRST;
            case "ymd" -> Order.YEAR_FIRST;
            default ->
                throw InputException.unknown(
                        "date-format", format, List.of("day-first", "month-first", "year-first", "dd/mm/yyyy"));
        };
    }

    private int day(DateParts parts, String text, Row row) {
        int last = parts.numbers().size() - 1;
        boolean yearFirst = parts.length(0) == 4 || (order == Order.YEAR_FIRST && parts.length(last) == 2);
        int yearAt = yearFirst ? 0 : last;
        int year = parts.length(yearAt) == 4 ? parts.number(yearAt) : century(parts.number(yearAt), text, row);
        int minute;
        if (parts.month() > 0) {
            minute = minute(year, parts.month(), parts.number(yearFirst ? 1 : 0), parts.minute());
        } else if (yearFirst) {
            minute = minute(year, parts.number(1), parts.number(2), parts.minute());
        } else {
            int dayAt = isDayFirst(parts, text, row) ? 0 : 1;
            minute = minute(year, parts.number(1 - dayAt), parts.number(dayAt), parts.minute());
        }
        int day = Math.floorDiv(minute, DateParts.MINUTES_PER_DAY);
        dailyLead += day == lastDay ? 0 : Math.abs(day - lastDay) == 1 ? 1 : -1;
        lastDay = day;
        return minute;
    }

    private boolean isDayFirst(DateParts parts, String text, Row row) {
        int first = parts.number(0);
        int second = parts.number(1);
        Order shown = first > 12 == second > 12 ? Order.UNKNOWN : first > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST;
        if (order == Order.UNKNOWN && shown != Order.UNKNOWN) {
            order = shown;
            evidence = Row.quoted(text) + " on line " + row.line();
        } else if (order == Order.UNKNOWN && first != second) {
            assumedDayFirst = true;
            if (doubt == null && !parts.dotted()) {
                doubt = row.error(Row.quoted(text) + " could have the day or the month first, and no date in the file"
                        + " settles it; set date-format to day-first or month-first");
            }
        } else if ((shown != Order.UNKNOWN && shown != order) || order == Order.YEAR_FIRST) {
            throw row.error(Row.quoted(text) + " does not have the order of day, month and year that " + evidence
                    + " has; correct one of them");
        }
        return order != Order.MONTH_FIRST;
    }

    private int century(int year, String text, Row row) {
        if (shortYear == null) {
            shortYear = row.error(Row.quoted(text) + " has no four-digit year, and the order of its parts is unclear;"
                    + " set date-format, such as dd/mm/yy or yy-mm-dd");
            warnings.add("years have two digits, and are taken to be from " + (thisYear - 99) + " to " + thisYear);
        }
        return thisYear - Math.floorMod(thisYear - year, 100);
    }

    private int compact(DateParts parts, String text, Row row) {
        String digits = parts.numbers().get(0);
        if (digits.length() == 5 && digits.equals(text)) {
            warnings.add("dates are five-digit numbers, and are taken to be a spreadsheet's count of days from "
                    + (serialZero == SERIAL_ZERO ? 1900 : 1904));
            return (parts.number(0) + serialZero) * DateParts.MINUTES_PER_DAY;
        }
        if (digits.length() == 4 || digits.length() == 6) {
            throw row.error(
                    Row.quoted(text) + " is no day. " + TimeStep.notDaily(digits.length() == 4 ? "yearly" : "monthly"));
        }
        if (digits.length() != 8 && digits.length() != 12 && digits.length() != 14) {
            throw notADate(text, row);
        }
        boolean yearLast = given && order != Order.YEAR_FIRST;
        int[] cuts = yearLast ? new int[] {2, 4} : new int[] {4, 6};
        List<String> numbers =
                List.of(digits.substring(0, cuts[0]), digits.substring(cuts[0], cuts[1]), digits.substring(cuts[1], 8));
        int minute = digits.length() == 8
                ? parts.minute()
                : DateParts.minuteOf(digits.substring(8, 10) + ":" + digits.substring(10, 12));
        if (minute < 0) {
            throw notADate(text, row);
        }
        return day(new DateParts(numbers, 0, minute, false), text, row);
    }

    private static int minute(int year, int month, int day, int minuteOfDay) {
        if (year < 1000 || year > 3999) {
            throw new DateTimeException("year " + year);
        }
        return (int) LocalDate.of(year, month, day).toEpochDay() * DateParts.MINUTES_PER_DAY + minuteOfDay;
    }

    private static InputException notADate(String text, Row row) {
        return row.error(
                (text.isEmpty() ? "the date is missing" : Row.quoted(text) + " is not a date such as 1999-12-31")
                        + "; correct it, or set date-column or header-line if the table was misunderstood");
    }
}
