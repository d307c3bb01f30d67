package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/** Finds whether the columns of a table are the days of a month, the months of a year or the hours of a day. */
final class CalendarSearch {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[ _.]?(\\d{1,2})(\\D{0,4})");
    private static final Pattern YEAR = Pattern.compile("(?<![\\d./-])(1[89]|20)\\d\\d(?![\\d./-])");
    private static final int HOURS = 24;
    private static final int WIDEST = 200;

    private CalendarSearch() {}

    /** Returns the rewritten rows, header first, if a table is a calendar. */
    static Optional<Rows> of(Top top, Dialect dialect, List<String> known) {
        if (top.sample().stream().noneMatch(row -> row.width() > 3 && row.width() <= WIDEST)) {
            return Optional.empty();
        }
        List<Column> columns = Column.of(top, dialect);
        Optional<Calendar> calendar =
                byMonth(top, columns).or(() -> byDay(top, columns)).or(() -> byTime(top, columns));
        if (calendar.isEmpty() && columns.stream().noneMatch(column -> known.contains(column.name()))) {
            refuseNumbered(top, columns);
        }
        calendar.ifPresent(found -> columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(dialect.revisionColumn())
                        && !column.name().isEmpty())
                .forEach(found::keepLatest));
        return calendar.map(Rows.class::cast);
    }

    private static Optional<Calendar> byMonth(Top top, List<Column> columns) {
        if (Column.first(columns, Kind.DAY).isPresent()) {
            return Optional.empty();
        }
        return numbered(columns, Calendar.DAYS, 1)
                .filter(days -> isStemOfDays(Heading.of(stem(days.get(0)))))
                .findFirst()
                .flatMap(days -> months(top, columns)
                        .map(month -> new Calendar(
                                top,
                                columns,
                                days,
                                month.andThen(parts -> dates(parts, Calendar.DAYS, day -> parts[1] + "-" + day)))));
    }

    private static List<String> dates(int[] parts, int count, IntFunction<String> monthAndDay) {
        return IntStream.rangeClosed(1, parts.length == 0 ? 0 : count)
                .mapToObj(i -> parts[0] + "-" + monthAndDay.apply(i))
                .toList();
    }

    private static Optional<Calendar> byTime(Top top, List<Column> columns) {
        List<Column> clocks = columns.stream()
                .filter(column -> DateParts.minuteOf(column.name()) >= 0)
                .toList();
        List<Column> cells = clocks.size() > 2
                ? clocks
                : hours(columns)
                        .filter(hours -> Heading.of(stem(hours.get(0))).is(Kind.HOUR)
                                || stem(hours.get(0)).equalsIgnoreCase("h"))
                        .findFirst()
                        .orElse(List.of());
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        List<Column> rest = new ArrayList<>(columns);
        rest.removeAll(cells);
        DateColumns dates = DateColumns.take(rest, top, Optional.empty(), false, false);
        List<String> times = cells.stream()
                .map(cell -> clocks.size() > 2
                        ? cell.name()
                        : NUMBERED.matcher(cell.name()).replaceFirst("$2:00"))
                .toList();
        return Optional.of(new Calendar(
                top,
                columns,
                cells,
                row -> Numerals.hasDigit(dates.date(row))
                        ? times.stream()
                                .map(time -> dates.date(row) + " " + time)
                                .toList()
                        : List.of()));
    }

    private static Stream<List<Column>> hours(List<Column> columns) {
        return Stream.concat(numbered(columns, HOURS, 0), numbered(columns, HOURS, 1));
    }

    /** Returns each set of so many columns that are numbered in a row, and otherwise headed alike. */
    private static Stream<List<Column>> numbered(List<Column> columns, int count, int first) {
        return columns.stream()
                .filter(column -> column.name().length() <= Words.LONGEST
                        && NUMBERED.matcher(column.name()).matches())
                .collect(Collectors.groupingBy(CalendarSearch::stem, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() == count
                        && IntStream.range(0, count)
                                .allMatch(i -> group.get(i).name().matches("(.*\\D)?0?" + (i + first) + "\\D{0,4}")));
    }

    /** Stations may be called 1 to 24, but hours more often are. So it is with 31, beside a column that names no station. */
    private static void refuseNumbered(Top top, List<Column> columns) {
        Predicate<List<Column>> bare =
                group -> Character.isDigit(group.get(0).name().charAt(0));
        String remedy = ". If they are stations, name one of them under known-stations";
        if (top.dateColumn() >= 0 && hours(columns).anyMatch(bare)) {
            throw top.error(
                    "24 columns numbered in a row may be hours; if so, head them 1:00, 2:00 and so on" + remedy);
        }
        boolean labelled =
                columns.stream().anyMatch(column -> column.is(Kind.YEAR, Kind.MONTH) || column.isWords(top::isMissing));
        if (top.dateColumn() < 0
                && labelled
                && Column.first(columns, Kind.DAY).isEmpty()
                && Stream.of(Calendar.MONTHS, HOURS, Calendar.DAYS)
                        .flatMap(count -> numbered(columns, count, 1))
                        .anyMatch(bare)) {
            throw top.error(
                    "there are no dates, and columns numbered in a row may be months, days or hours; give each date a row, or have columns headed year, month and 1 to 31"
                            + remedy);
        }
    }

    /** Columns s01 to s31 are stations, whatever their dates. */
    private static boolean isStemOfDays(Heading stem) {
        return stem.words().matches("[dvx]?|th") || stem.is(Kind.DAY) || stem.quantity() != Quantity.UNKNOWN;
    }

    private static Optional<Function<Row, int[]>> months(Top top, List<Column> columns) {
        return twoParts(
                        top,
                        columns,
                        Column.first(columns, Kind.MONTH)
                                .or(() -> columns.stream()
                                        .filter(column -> column.cells().stream()
                                                                .filter(cell -> monthNamed(cell) > 0)
                                                                .count()
                                                        * 2
                                                > column.cells().size())
                                        .findFirst()))
                .or(() -> columns.stream()
                        .filter(column -> column.all(cell -> month(cell).length > 0))
                        .findFirst()
                        .map(column -> row -> month(row.cell(column.index()))));
    }

    private static Optional<Calendar> byDay(Top top, List<Column> columns) {
        List<Column> months =
                columns.stream().filter(column -> monthNamed(column.name()) > 0).toList();
        if (months.stream().map(column -> monthNamed(column.name())).distinct().count() != Calendar.MONTHS) {
            return Optional.empty();
        }
        if (Column.first(columns, Kind.DAY).isEmpty()) {
            throw top.error("there is a column for each month, and none for the day. The flows are monthly, not"
                    + " daily; use daily flows");
        }
        if (months.size() > Calendar.MONTHS
                || IntStream.range(0, Calendar.MONTHS)
                        .anyMatch(i -> monthNamed(months.get(i).name()) != i + 1)) {
            throw top.error(
                    "the months do not run once from January, so their years are unclear; give each date a row");
        }
        return Optional.of(new Calendar(
                top,
                columns,
                months,
                twoParts(top, columns, Column.first(columns, Kind.DAY))
                        .map(day ->
                                day.andThen(parts -> dates(parts, Calendar.MONTHS, month -> month + "-" + parts[1])))
                        .orElseThrow(() -> top.error(
                                "there is a column for each month, and none for the year; add one headed 'year'"))));
    }

    /** Reads a row's year and its month or day. With no column for it, the year is that of the latest line that has only one. */
    private static Optional<Function<Row, int[]>> twoParts(Top top, List<Column> columns, Optional<Column> second) {
        Optional<Column> years = Column.first(columns, Kind.YEAR);
        String[] latest = {""};
        Stream.concat(top.preamble().stream(), top.body().stream().takeWhile(row -> row.filled() == 1))
                .forEach(row -> latest[0] = loneYear(row).orElse(latest[0]));
        if (years.isEmpty() && latest[0].isEmpty()) {
            return Optional.empty();
        }
        return second.filter(column -> !column.all(cell -> month(cell).length > 0))
                .map(other -> row -> {
                    latest[0] = loneYear(row).orElse(latest[0]);
                    String year = years.map(column -> row.cell(column.index())).orElse(latest[0]);
                    String part = row.cell(other.index());
                    int number = part.matches("\\d{1,2}") ? Integer.parseInt(part) : monthNamed(part);
                    return year.matches("\\d{4}") && number > 0
                            ? new int[] {Integer.parseInt(year), number}
                            : new int[0];
                });
    }

    /** Returns the year of a line such as "2004" or "Year: 2004". A water year would put some months in the wrong one. */
    static Optional<String> loneYear(Row row) {
        String line = row.filled() <= 2 ? String.join(" ", row.cells()) : "";
        Heading rest = Heading.of(YEAR.matcher(line).replaceFirst(""));
        return YEAR.matcher(line)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .filter(year -> rest.words().isEmpty() || rest.is(Kind.YEAR));
    }

    /** Returns the year and month of 1999-12, or of the month's first day in any order; or nothing. */
    private static int[] month(String text) {
        DateParts parts = DateParts.of(text.replaceFirst("^(\\d{4})(\\d\\d)$", "$1-$2"));
        if (parts == null || !(parts.isDay() || parts.isMonth())) {
            return new int[0];
        }
        List<Integer> numbers =
                parts.numbers().stream().map(Integer::valueOf).sorted().toList();
        int year = numbers.get(numbers.size() - 1);
        int month = parts.month() > 0 ? parts.month() : numbers.get(numbers.size() - 2);
        return year >= 1000 && month <= Calendar.MONTHS && (parts.isMonth() || numbers.get(0) == 1)
                ? new int[] {year, month}
                : new int[0];
    }

    private static int monthNamed(String text) {
        if (text.matches("(0?[1-9]|1[0-2])[月월]")) {
            return Integer.parseInt(text.substring(0, text.length() - 1));
        }
        DateParts parts = DateParts.of(text);
        return parts == null || !parts.numbers().isEmpty() ? 0 : parts.month();
    }

    static String stem(Column column) {
        return NUMBERED.matcher(column.name()).replaceFirst("$1$3");
    }
}
