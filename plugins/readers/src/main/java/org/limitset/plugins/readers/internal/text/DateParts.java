package org.limitset.plugins.readers.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a written date, before their order is known.
 *
 * @param numbers the runs of digits, in order
 * @param month the month, if it is given by name, or else 0
 * @param minute the time of day in minutes, or 0 if there is none
 * @param dotted whether it is written like 31.12.1999
 */
public record DateParts(List<String> numbers, int month, int minute, boolean dotted) {
    public static final int MINUTES_PER_DAY = 1440;

    /** In English, German, French, Spanish, Italian, Dutch and Portuguese. Any start of three letters will do. */
    private static final List<String> MONTHS = List.of(
            " january januari jänner janvier enero gennaio janeiro",
            " february februari février fevrier febrero febbraio fevereiro",
            " march märz maerz mrz mars marzo maart mrt março",
            " april avril abril aprile",
            " mayo maio maggio mei",
            " june junio juin giugno junho",
            " july julio juillet luglio julho",
            " augustus août aout agosto",
            " september septembre septiembre settembre setembro",
            " october oktober octobre octubre ottobre outubro",
            " november novembre noviembre novembro",
            " december dezember décembre decembre diciembre dicembre dezembro");

    private static final String FILLERS =
            " t z st nd rd th of de 年 月 日 mon monday tue tues tuesday wed wednesday thu thur thurs thursday fri friday"
                    + " sat saturday sun sunday ";

    /** Whether a text has the shape of a day or a month, and cannot be a number. It need not be in the calendar. */
    public static boolean isDate(String text) {
        DateParts parts = of(text);
        return parts != null && (parts.isDay() || parts.isMonth());
    }

    /** Returns the pieces of a text, or null if it has any that a date does not. */
    public static @Nullable DateParts of(String text) {
        int colon = text.indexOf(':');
        if (colon > 0 && colon < 3 && text.matches("[\\d:]{4,8} \\d[^: ]{5,20}") && text.indexOf(' ') > colon) {
            String[] timeAndDate = text.split(" ", 2);
            return of(timeAndDate[1] + " " + timeAndDate[0]);
        }
        int end = colon < 0 ? text.length() : colon;
        while (colon >= 0 && end > Math.max(0, colon - 2) && isDigit(text.charAt(end - 1))) {
            end--;
        }
        int minute = colon < 0 ? 0 : minuteOf(text.substring(end));
        if (minute < 0 || end > 40) {
            return null;
        }
        List<String> numbers = new ArrayList<>(3);
        int month = 0;
        int next;
        for (int i = 0; i < end; i = next) {
            char c = text.charAt(i);
            next = i + 1;
            while (next < end
                    && (isDigit(c)
                            ? isDigit(text.charAt(next))
                            : Character.isLetter(c) && Character.isLetter(text.charAt(next)))) {
                next++;
            }
            if (isDigit(c)) {
                numbers.add(text.substring(i, next));
            } else if (Character.isLetter(c)) {
                String word = " " + text.substring(i, next).toLowerCase(Locale.ROOT);
                if (!FILLERS.contains(word + " ")) {
                    month = month == 0 ? monthOf(word) : -1;
                }
            } else if ("-/., '_".indexOf(c) < 0
                    && !Character.isSpaceChar(c)
                    && Character.getType(c) != Character.DASH_PUNCTUATION) {
                return null;
            }
            if (month < 0) {
                return null;
            }
        }
        if (colon < 0
                && numbers.size() == 2
                && numbers.get(0).length() == 8
                && text.matches("\\d{8}[/T_ ]\\d{4}(\\d\\d)?Z?")) {
            return of("%s-%s-%s %s:%s"
                    .formatted(
                            text.substring(0, 4),
                            text.substring(4, 6),
                            text.substring(6, 8),
                            text.substring(9, 11),
                            text.substring(11, 13)));
        }
        return new DateParts(numbers, month, minute, text.lastIndexOf('.', end - 1) > 0);
    }

    /** Returns the minutes since midnight of a time such as 9:00 or 09:00:00 PM, or -1. A time zone is ignored. */
    public static int minuteOf(String time) {
        int colon = time.indexOf(':');
        if (colon < 1 || colon > 2 || time.length() < colon + 3) {
            return -1;
        }
        int hour = digits(time, 0, colon);
        int minute = digits(time, colon + 1, colon + 3);
        if (hour < 0 || hour > 24 || minute < 0 || minute > 59) {
            return -1;
        }
        String rest = time.substring(colon + 3).toLowerCase(Locale.ROOT);
        if (rest.endsWith("am") || rest.endsWith("pm")) {
            hour = hour % 12 + (rest.endsWith("pm") ? 12 : 0);
        }
        // 24:00 closes its own day.
        return Math.min(60 * hour + minute, MINUTES_PER_DAY - 1);
    }

    /** Returns the number in part of a text, or -1 if that is not all digits. */
    public static int digits(String text, int start, int end) {
        int number = 0;
        for (int i = start; i < end; i++) {
            if (!isDigit(text.charAt(i))) {
                return -1;
            }
            number = 10 * number + text.charAt(i) - '0';
        }
        return number;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public boolean isDay() {
        if (numbers.size() != (month == 0 ? 3 : 2) || (month == 0 && length(1) > 2)) {
            return false;
        }
        int last = length(numbers.size() - 1);
        return length(0) == 4 ? last <= 2 : length(0) <= 2 && (last == 2 || last == 4);
    }

    public boolean isMonth() {
        if (month > 0) {
            return numbers.size() == 1 && length(0) == 4;
        }
        return numbers.size() == 2 && !dotted && length(0) * length(1) == 8 && length(0) + length(1) == 6;
    }

    public int length(int index) {
        return numbers.get(index).length();
    }

    public int number(int index) {
        return Integer.parseInt(numbers.get(index));
    }

    private static int monthOf(String word) {
        for (int i = 0; i < MONTHS.size() && word.length() > 3; i++) {
            if (MONTHS.get(i).contains(word)) {
                return i + 1;
            }
        }
        return -1;
    }
}
