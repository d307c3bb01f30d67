package org.limitset.plugins.readers.internal.table;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/**
 * Rewrites a table that is laid out as a calendar, so that each flow has a row. It has a row per month and a column per
 * day, a row per day of the month and a column per month, or a row per date and a column per time of day.
 */
final class Calendar implements Rows {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[ _.]?(\\d{1,2})(\\D{0,4})");
    private static final Pattern YEAR = Pattern.compile("(?<![\\d./-])(1[89]|20)\\d\\d(?![\\d./-])");
    private static final int HOURS = 24;
    private static final int DAYS = 31;
    private static final int MONTHS = 12;
    private static final int WIDEST = 200;
    private static final int MOST_REVISIONS = 200_000;

    private final Rows source;
    private final List<Column> cells;
    private final List<Column> labels;

    /** The time of each of a row's flows, or nothing if it has none. */
    private final Function<Row, List<String>> times;

    private final Predicate<String> isMissing;
    private final Row header;
    private final Deque<Row> waiting;
    private final Deque<Row> ready = new ArrayDeque<>();

    private Calendar(Top top, List<Column> columns, List<Column> cells, Function<Row, List<String>> times) {
        source = top;
        this.cells = cells;
        this.times = times;
        isMissing = top::isMissing;
        header = top.header().orElseGet(() -> new Row(0, Collections.nCopies(columns.size(), ""), false, new BitSet()));
        labels = columns.stream()
                .filter(column -> column.heading().namesStation() || column.is(Kind.UNIT, Kind.PARAMETER))
                .toList();
        waiting = new ArrayDeque<>(top.body());
        Heading stem = Heading.of(cells.size() == MONTHS ? "" : stem(cells.get(0)));
        String unit = cells.get(0).heading().unit();
        String quantity =
                (stem.quantity() == Quantity.UNKNOWN || stem.quantity() == Quantity.LETTER) ? "value" : stem.name();
        List<String> headings =
                new ArrayList<>(labels.stream().map(Column::name).toList());
        headings.addAll(List.of("date", unit.isEmpty() ? quantity : quantity + " (" + unit + ")"));
        ready.add(new Row(header.line(), headings, false, new BitSet()));
    }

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
        if (first(columns, Kind.DAY).isPresent()) {
            return Optional.empty();
        }
        return numbered(columns, DAYS, 1)
                .filter(days -> isStemOfDays(Heading.of(stem(days.get(0)))))
                .findFirst()
                .flatMap(days -> months(top, columns)
                        .map(month -> new Calendar(
                                top,
                                columns,
                                days,
                                month.andThen(parts -> dates(parts, DAYS, day -> parts[1] + "-" + day)))));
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
                .collect(Collectors.groupingBy(Calendar::stem, LinkedHashMap::new, Collectors.toList()))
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
                && first(columns, Kind.DAY).isEmpty()
                && Stream.of(MONTHS, HOURS, DAYS)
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
                        first(columns, Kind.MONTH)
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
        if (months.stream().map(column -> monthNamed(column.name())).distinct().count() != MONTHS) {
            return Optional.empty();
        }
        if (first(columns, Kind.DAY).isEmpty()) {
            throw top.error("there is a column for each month, and none for the day. The flows are monthly, not"
                    + " daily; use daily flows");
        }
        if (months.size() > MONTHS
                || IntStream.range(0, MONTHS)
                        .anyMatch(i -> monthNamed(months.get(i).name()) != i + 1)) {
            throw top.error(
                    "the months do not run once from January, so their years are unclear; give each date a row");
        }
        return Optional.of(new Calendar(
                top,
                columns,
                months,
                twoParts(top, columns, first(columns, Kind.DAY))
                        .map(day -> day.andThen(parts -> dates(parts, MONTHS, month -> month + "-" + parts[1])))
                        .orElseThrow(() -> top.error(
                                "there is a column for each month, and none for the year; add one headed 'year'"))));
    }

    /** Reads a row's year and its month or day. With no column for it, the year is that of the latest line that has only one. */
    private static Optional<Function<Row, int[]>> twoParts(Top top, List<Column> columns, Optional<Column> second) {
        Optional<Column> years = first(columns, Kind.YEAR);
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
    private static Optional<String> loneYear(Row row) {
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
        return year >= 1000 && month <= MONTHS && (parts.isMonth() || numbers.get(0) == 1)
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

    private static String stem(Column column) {
        return NUMBERED.matcher(column.name()).replaceFirst("$1$3");
    }

    private static Optional<Column> first(List<Column> columns, Kind kind) {
        return columns.stream().filter(column -> column.is(kind)).findFirst();
    }

    private void keepLatest(Column revision) {
        for (Row row = source.next(); row != null; row = source.next()) {
            waiting.add(row);
            if (waiting.size() > MOST_REVISIONS) {
                throw row.error("there are more rows than the limit of " + MOST_REVISIONS + "; split the file");
            }
        }
        Function<Row, String> key = row -> labelsOf(row) + " " + times.apply(row);
        Map<String, String> latest = new HashMap<>();
        waiting.stream()
                .filter(row -> cells.stream().anyMatch(cell -> !isMissing.test(row.cell(cell.index()))))
                .forEach(row ->
                        latest.merge(key.apply(row), row.cell(revision.index()), (a, b) -> a.compareTo(b) > 0 ? a : b));
        waiting.removeIf(row -> row.cell(revision.index()).compareTo(latest.getOrDefault(key.apply(row), "")) < 0);
    }

    @Override
    public @Nullable Row next() {
        while (ready.isEmpty()) {
            Row row = waiting.isEmpty() ? source.next() : waiting.remove();
            if (row == null) {
                return null;
            }
            if (!row.comment() && !row.cells().equals(header.cells())) {
                spread(row);
            }
        }
        return ready.remove();
    }

    private void spread(Row row) {
        List<String> stamps = times.apply(row);
        if (stamps.isEmpty()) {
            if (loneYear(row).isEmpty() && cells.stream().anyMatch(cell -> Numerals.isNumber(row.cell(cell.index())))) {
                throw row.error("these flows have no "
                        + (cells.size() == DAYS ? "year and month" : cells.size() == MONTHS ? "year and day" : "date")
                        + " that can be read; correct the line, or remove it");
            }
            return;
        }
        if (row.width() > header.cells().size()) {
            throw row.error(
                    "there are more cells than headings; correct the line, or put numbers with commas in quotes");
        }
        for (int i = 0; i < cells.size(); i++) {
            String flow = row.cell(cells.get(i).index());
            // A flow on a day that the month lacks is passed on, to be refused.
            if (exists(stamps.get(i)) || !(isMissing.test(flow) || flow.matches("-[\\d.,]+|0([.,]0*)?"))) {
                List<String> line = labelsOf(row);
                line.addAll(List.of(stamps.get(i), flow));
                BitSet stored = new BitSet();
                stored.set(line.size() - 1, row.stored().get(cells.get(i).index()));
                ready.add(new Row(row.line(), line, false, stored));
            }
        }
    }

    private static boolean exists(String time) {
        if (time.contains(":")) {
            return true;
        }
        int[] parts = Stream.of(time.split("-", -1)).mapToInt(Integer::parseInt).toArray();
        return parts[1] >= 1
                && parts[1] <= MONTHS
                && YearMonth.of(parts[0], parts[1]).isValidDay(parts[2]);
    }

    private List<String> labelsOf(Row row) {
        return labels.stream().map(label -> row.cell(label.index())).collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public boolean isDelimited() {
        return false;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
