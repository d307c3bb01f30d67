package org.limitset.plugins.readers.internal.table;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/**
 * Rewrites a table that is laid out as a calendar, so that each flow has a row. It has either a row per month and a
 * column per day, or a row per day of the month and a column per month.
 */
final class Calendar implements Rows {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[ _.]?(\\d{1,2})");
    private static final int DAYS = 31;
    private static final int MONTHS = 12;
    private static final int WIDEST = 200;
    private static final int MOST_REVISIONS = 200_000;

    private final Rows source;
    private final List<Column> cells;
    private final List<Column> labels;
    private final Function<Row, int[]> partsOfDate;
    private final Predicate<String> isMissing;
    private final Row header;
    private final Deque<Row> waiting;
    private final Deque<Row> ready = new ArrayDeque<>();

    private Calendar(Top top, Rows source, List<Column> columns, List<Column> cells, Function<Row, int[]> partsOfDate) {
        this.source = source;
        this.cells = cells;
        this.partsOfDate = partsOfDate;
        isMissing = top::isMissing;
        header = top.header().orElseGet(() -> new Row(0, Collections.nCopies(columns.size(), ""), false, new BitSet()));
        labels = columns.stream()
                .filter(column -> column.heading().namesStation() || column.is(Kind.UNIT, Kind.PARAMETER))
                .toList();
        waiting = new ArrayDeque<>(top.body());
        Heading stem = Heading.of(cells.size() == DAYS ? stem(cells.get(0)) : "");
        String unit = cells.get(0).heading().unit();
        String quantity = stem.quantity() == Quantity.UNKNOWN ? "value" : stem.name();
        List<String> headings =
                new ArrayList<>(labels.stream().map(Column::name).toList());
        headings.addAll(List.of("date", unit.isEmpty() ? quantity : quantity + " (" + unit + ")"));
        ready.add(new Row(header.line(), headings, false, new BitSet()));
    }

    /** Returns the rewritten rows, header first, if a table is a calendar. */
    static Optional<Rows> of(Top top, Rows rest, Dialect dialect) {
        if (top.sample().stream().noneMatch(row -> row.width() > MONTHS && row.width() <= WIDEST)) {
            return Optional.empty();
        }
        List<Column> columns = Column.of(top, dialect);
        Optional<Calendar> calendar = byMonth(top, rest, columns).or(() -> byDay(top, rest, columns));
        calendar.ifPresent(found -> columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(dialect.revisionColumn())
                        && !column.name().isEmpty())
                .forEach(found::keepLatest));
        return calendar.map(Rows.class::cast);
    }

    private static Optional<Calendar> byMonth(Top top, Rows rest, List<Column> columns) {
        Map<String, List<Column>> groups = columns.stream()
                .filter(column -> column.name().length() <= Words.LONGEST
                        && NUMBERED.matcher(column.name()).matches())
                .collect(Collectors.groupingBy(Calendar::stem, LinkedHashMap::new, Collectors.toList()));
        Optional<List<Column>> days = groups.entrySet().stream()
                .filter(group -> isStemOfDays(Heading.of(group.getKey())))
                .map(Entry::getValue)
                .filter(group -> group.size() == DAYS
                        && IntStream.range(0, DAYS)
                                .allMatch(i -> group.get(i).name().matches("(.*\\D)?0?" + (i + 1))))
                .findFirst();
        return days.flatMap(found -> months(columns).map(month -> new Calendar(top, rest, columns, found, month)));
    }

    /** Columns s01 to s31 are stations, whatever their dates. */
    private static boolean isStemOfDays(Heading stem) {
        return stem.words().matches("[dvx]?") || stem.is(Kind.DAY) || stem.quantity() != Quantity.UNKNOWN;
    }

    private static Optional<Function<Row, int[]>> months(List<Column> columns) {
        if (first(columns, Kind.DAY).isPresent()) {
            return Optional.empty();
        }
        return twoParts(columns, Kind.MONTH)
                .or(() -> columns.stream()
                        .filter(column -> column.all(cell -> month(cell).length > 0))
                        .findFirst()
                        .map(column -> row -> month(row.cell(column.index()))));
    }

    private static Optional<Calendar> byDay(Top top, Rows rest, List<Column> columns) {
        List<Column> months =
                columns.stream().filter(column -> monthNamed(column.name()) > 0).toList();
        if (months.stream().map(column -> monthNamed(column.name())).distinct().count() != MONTHS) {
            return Optional.empty();
        }
        if (first(columns, Kind.DAY).isEmpty()) {
            throw top.error("there is a column for each month, and none for the day. The flows are monthly, not"
                    + " daily; use daily flows");
        }
        if (months.size() > MONTHS || monthNamed(months.get(0).name()) != 1) {
            throw top.error(
                    "the months do not run once from January, so their years are unclear; give each date a row");
        }
        return Optional.of(new Calendar(
                top,
                rest,
                columns,
                months,
                twoParts(columns, Kind.DAY)
                        .orElseThrow(() -> top.error(
                                "there is a column for each month, and none for the year; add one headed 'year'"))));
    }

    private static Optional<Function<Row, int[]>> twoParts(List<Column> columns, Kind second) {
        return first(columns, Kind.YEAR)
                .flatMap(year -> first(columns, second).map(other -> row -> {
                    String part = row.cell(other.index());
                    int number = part.matches("\\d{1,2}") ? Integer.parseInt(part) : monthNamed(part);
                    return row.cell(year.index()).matches("\\d{4}") && number > 0
                            ? new int[] {Integer.parseInt(row.cell(year.index())), number}
                            : new int[0];
                }));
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
        DateParts parts = DateParts.of(text);
        return parts == null || !parts.numbers().isEmpty() ? 0 : parts.month();
    }

    private static String stem(Column column) {
        return NUMBERED.matcher(column.name()).replaceFirst("$1");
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
        Function<Row, String> key = row -> labelsOf(row) + Arrays.toString(partsOfDate.apply(row));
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
        int[] parts = partsOfDate.apply(row);
        if (parts.length == 0) {
            if (cells.stream().anyMatch(cell -> Numerals.isNumber(row.cell(cell.index())))) {
                throw row.error("these flows have no year and " + (cells.size() == DAYS ? "month" : "day")
                        + " that can be read; correct the line, or remove it");
            }
            return;
        }
        if (row.width() > header.cells().size()) {
            throw row.error(
                    "there are more cells than headings; correct the line, or put numbers with commas in quotes");
        }
        for (int i = 0; i < cells.size(); i++) {
            int month =
                    cells.size() == DAYS ? parts[1] : monthNamed(cells.get(i).name());
            int day = cells.size() == DAYS ? i + 1 : parts[1];
            String flow = row.cell(cells.get(i).index());
            boolean exists = month >= 1
                    && month <= MONTHS
                    && YearMonth.of(parts[0], month).isValidDay(day);
            // A flow on a day that the month lacks is passed on, to be refused.
            if (exists || !(isMissing.test(flow) || flow.matches("-[\\d.,]+|0([.,]0*)?"))) {
                List<String> line = labelsOf(row);
                line.addAll(List.of(parts[0] + "-" + month + "-" + day, flow));
                BitSet stored = new BitSet();
                stored.set(line.size() - 1, row.stored().get(cells.get(i).index()));
                ready.add(new Row(row.line(), line, false, stored));
            }
        }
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
