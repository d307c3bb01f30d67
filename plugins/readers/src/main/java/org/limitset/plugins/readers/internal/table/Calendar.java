package org.limitset.plugins.readers.internal.table;

import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.Rows;

/**
 * Rewrites a table that is laid out as a calendar, so that each flow has a row. It has a row per month and a column per
 * day, a row per day of the month and a column per month, or a row per date and a column per time of day.
 */
final class Calendar implements Rows {
    static final int DAYS = 31;
    static final int MONTHS = 12;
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

    Calendar(Top top, List<Column> columns, List<Column> cells, Function<Row, List<String>> times) {
        source = top;
        this.cells = cells;
        this.times = times;
        isMissing = top::isMissing;
        header = top.header().orElseGet(() -> Row.of(0, Collections.nCopies(columns.size(), "")));
        labels = columns.stream()
                .filter(column -> column.heading().namesStation() || column.is(Kind.UNIT, Kind.PARAMETER))
                .toList();
        waiting = new ArrayDeque<>(top.body());
        Heading stem = Heading.of(cells.size() == MONTHS ? "" : CalendarSearch.stem(cells.get(0)));
        String unit = cells.get(0).heading().unit();
        String quantity =
                (stem.quantity() == Quantity.UNKNOWN || stem.quantity() == Quantity.LETTER) ? "value" : stem.name();
        List<String> headings =
                new ArrayList<>(labels.stream().map(Column::name).toList());
        headings.addAll(List.of("date", unit.isEmpty() ? quantity : quantity + " (" + unit + ")"));
        ready.add(Row.of(header.line(), headings));
    }

    void keepLatest(Column revision) {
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
            if (CalendarSearch.loneYear(row).isEmpty()
                    && cells.stream().anyMatch(cell -> Numerals.isNumber(row.cell(cell.index())))) {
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
}
