package org.limitset.engine.internal.screening;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Every day from a table's first row to its last, and the months that they fall in, both counted from 0. */
final class Calendar {

    private final LocalDate first;
    private final int[] dayOfRow;
    private final int[] monthStarts;

    Calendar(List<LocalDate> dates) {
        LocalDate start = dates.get(0);
        long origin = start.toEpochDay();
        YearMonth month = YearMonth.from(start);
        first = start;
        dayOfRow = dates.stream()
                .mapToInt(date -> (int) (date.toEpochDay() - origin))
                .toArray();
        monthStarts = new int[(int) month.until(YearMonth.from(dates.get(dates.size() - 1)), ChronoUnit.MONTHS) + 2];
        for (int m = 1; m < monthStarts.length; m++) {
            monthStarts[m] = (int) Math.min(days(), month.plusMonths(m).atDay(1).toEpochDay() - origin);
        }
    }

    int days() {
        return dayOfRow[dayOfRow.length - 1] + 1;
    }

    int dayOf(int row) {
        return dayOfRow[row];
    }

    LocalDate date(int day) {
        return first.plusDays(day);
    }

    int months() {
        return monthStarts.length - 1;
    }

    /** Returns a month's first day; or, for any month after the last, the number of days. */
    int start(int month) {
        return monthStarts[Math.min(month, months())];
    }

    /** Returns 0 for January, and so on. */
    int season(int month) {
        return (first.getMonthValue() - 1 + month) % 12;
    }
}
