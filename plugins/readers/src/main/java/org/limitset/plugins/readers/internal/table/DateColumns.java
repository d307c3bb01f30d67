package org.limitset.plugins.readers.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.plugins.readers.internal.series.TimeStep;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** Where a table has its dates: in one column, in two for year and day of year, or in three; and perhaps a time. */
final class DateColumns {
    private final List<Column> parts;
    private final int time;
    private final int minute;
    private final int year;

    private DateColumns(List<Column> parts, int time, int minute, int year) {
        this.minute = minute;
        this.year = year;
        this.parts = parts;
        this.time = time;
    }

    /**
     * Finds the columns, and removes them and any other column of dates from those that are free.
     *
     * @param named the column that the options name, if they do
     * @param undated whether the options say to ignore dates
     * @param peaks whether a year will do for a date
     */
    static DateColumns take(List<Column> free, Top top, Optional<Column> named, boolean undated, boolean peaks) {
        Optional<Column> years = peaks ? years(free) : Optional.empty();
        List<Column> parts = named.or(() -> written(free, top))
                .or(() -> first(
                        free,
                        column -> (column.is(Kind.DATE) && !column.isEmpty())
                                || (column.index() <= 1 && column.all(DateColumns::isCompact))))
                .map(List::of)
                .orElseGet(() -> split(free, top));
        if (parts.isEmpty() && !undated) {
            parts = byCells(free, top);
        }
        if (parts.isEmpty()) {
            parts = years.stream().toList();
        }
        years.ifPresent(free::remove);
        free.removeAll(parts);
        free.removeIf(column -> column.is(Kind.DATE) && column.isEmpty());
        if (parts.size() == 2 && parts.get(1).is(Kind.MONTH) && !undated && !peaks) {
            throw top.error(
                    "there are columns for the year and the month but not the day. " + TimeStep.notDaily("monthly"));
        }
        Optional<Column> time = first(
                free,
                column -> column.all(cell -> DateParts.minuteOf(cell) >= 0 || cell.equals("--:--"))
                        || (column.is(Kind.HOUR) && column.all(cell -> cell.matches("[01]?\\d|2[0-4]"))));
        time.ifPresent(free::remove);
        Optional<Column> minute = time.flatMap(hour -> sixtieths(free, hour, Kind.MINUTE));
        minute.ifPresent(free::remove);
        minute.or(() -> time)
                .flatMap(before -> sixtieths(free, before, Kind.SECOND))
                .ifPresent(free::remove);
        free.removeIf(column -> column.all(cell -> !Numerals.isNumber(cell) && DateParts.isDate(cell)));
        return new DateColumns(
                undated ? List.of() : parts,
                time.map(Column::index).orElse(-1),
                minute.map(Column::index).orElse(-1),
                years.map(Column::index).orElse(-1));
    }

    /** Minutes follow the hour, and seconds the minutes. Elsewhere, "min" and "mm" mean other things. */
    private static Optional<Column> sixtieths(List<Column> free, Column before, Kind kind) {
        return first(
                free,
                column -> column.index() == before.index() + 1
                        && column.is(kind)
                        && column.all(cell -> cell.matches("[0-5]?\\d(\\.0+)?")));
    }

    /** Returns the column of water years, or else of years. The first needs no heading, if its years go one by one. */
    static Optional<Column> years(List<Column> columns) {
        return Column.first(columns, Kind.WATER_YEAR)
                .or(() -> Column.first(columns, Kind.YEAR))
                .or(() -> first(columns, column -> column.index() == 0 && column.countsYears()));
    }

    /** Returns the text of a row's year, if a table of peaks has a column for it. */
    String year(Row row) {
        return row.cell(year);
    }

    /** Whether a way of reading dates suits nearly every row, and puts most of them a day from the row before. */
    static boolean areDaily(List<Row> rows, Function<Row, LocalDate> date) {
        List<LocalDate> dates = rows.stream().flatMap(row -> attempt(date, row)).toList();
        List<LocalDate> days = dates.stream().distinct().toList();
        long steps = IntStream.range(1, days.size())
                .filter(i -> Math.abs(days.get(i).toEpochDay() - days.get(i - 1).toEpochDay()) == 1)
                .count();
        return steps > 0 && 2 * steps >= days.size() && 10 * dates.size() >= 9 * rows.size();
    }

    private static Stream<LocalDate> attempt(Function<Row, LocalDate> date, Row row) {
        try {
            return Stream.of(date.apply(row)).filter(day -> day.getYear() >= 1000);
        } catch (DateTimeException | NumberFormatException notADate) {
            return Stream.of();
        }
    }

    boolean isDated() {
        return !parts.isEmpty();
    }

    /** Returns the text of a row's date, or an empty text if the table is undated. */
    String date(Row row) {
        return switch (parts.size()) {
            case 0 -> "";
            case 1 -> part(row, 0).isEmpty() ? year(row) : part(row, 0);
            case 2 -> year >= 0 && parts.get(1).is(Kind.MONTH) ? part(row, 0) : ordinal(part(row, 0), part(row, 1));
            default -> part(row, 0) + "-" + part(row, 1) + "-" + part(row, 2);
        };
    }

    /** Returns the text of a row's date, with its time of day if that has a column of its own. */
    String dateAndTime(Row row) {
        String clock = row.cell(time);
        return clock.isEmpty() || clock.startsWith("--")
                ? date(row)
                : date(row) + " " + clock + (clock.contains(":") ? "" : ":" + minutes(row));
    }

    private String minutes(Row row) {
        String cell = row.cell(minute).split("\\.", -1)[0];
        return "00".substring(Math.min(2, cell.length())) + cell;
    }

    private String part(Row row, int part) {
        return row.cell(parts.get(part).index());
    }

    private static String ordinal(String year, String day) {
        boolean valid = year.matches("\\d{4}")
                && day.matches("0{0,2}[1-9]\\d{0,2}")
                && Integer.parseInt(day) <= Year.parse(year).length();
        return valid ? Year.parse(year).atDay(Integer.parseInt(day)).toString() : year + ", day " + day;
    }

    /** Finds dates under headings that no vocabulary has: three columns, or one of eight digits, that go day by day. */
    private static List<Column> byCells(List<Column> free, Top top) {
        List<Integer> parts = Unheaded.dateParts(top.sample(), free.size());
        List<Column> found = parts.stream()
                .flatMap(j -> first(free, column -> column.index() == j).stream())
                .toList();
        return found.size() == 3
                ? found
                : first(free, column -> column.cells().size() > 2 && column.all(DateColumns::isCompact)).stream()
                        .toList();
    }

    private static List<Column> split(List<Column> free, Top top) {
        List<Column> yearAndDay = Stream.of(Kind.YEAR, Kind.DAY)
                .flatMap(kind -> Column.first(free, kind).stream())
                .toList();
        if (yearAndDay.size() == 2
                && Column.first(free, Kind.MONTH).isEmpty()
                && areDaily(top.sample(), row -> LocalDate.parse(new DateColumns(yearAndDay, -1, -1, -1).date(row)))) {
            return yearAndDay;
        }
        return Stream.of(
                        List.of(Kind.YEAR, Kind.MONTH, Kind.DAY),
                        List.of(Kind.YEAR, Kind.DAY_OF_YEAR),
                        List.of(Kind.YEAR, Kind.MONTH))
                .filter(kinds -> kinds.stream().allMatch(kind -> free.stream().anyMatch(column -> column.is(kind))))
                .findFirst()
                .orElse(List.of())
                .stream()
                .flatMap(kind -> Column.first(free, kind).stream())
                .toList();
    }

    /** Returns the first column of dates, unless that only says when the rows were changed or the record began. */
    private static Optional<Column> written(List<Column> free, Top top) {
        return first(free, column -> column.index() == top.dateColumn()).map(usual -> {
            boolean doubtful = usual.is(Kind.STAMP) || usual.distinct() == 1;
            return first(
                            free,
                            other -> doubtful
                                    && !other.is(Kind.STAMP)
                                    && other.all(cell -> !Numerals.isNumber(cell) && DateParts.isDate(cell))
                                    && (usual.is(Kind.STAMP) || (other.distinct() > 1 && !usual.is(Kind.DATE))))
                    .orElse(usual);
        });
    }

    private static boolean isCompact(String cell) {
        return cell.matches("(1[89]|20)\\d\\d[01]\\d[0-3]\\d");
    }

    private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }
}
