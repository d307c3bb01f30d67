package org.limitset.plugins.readers.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** Finds headings for a table that has none, where its cells leave no doubt. */
final class Unheaded {
    private static final int MOST_COLUMNS = 12;
    private static final int DAYS = 31;

    /** The positions of year, month and day among three columns. */
    private static final List<List<Integer>> ORDERS = List.of(List.of(0, 1, 2), List.of(2, 1, 0), List.of(2, 0, 1));

    private Unheaded() {}

    /** Returns a heading for each column, which is empty for all but the parts of a date, a station before them, and the days of a month. */
    static List<String> headings(List<Row> sample, int width, int dateColumn) {
        List<String> headings = new ArrayList<>(Collections.nCopies(width, ""));
        int year = width - DAYS - 2;
        if (dateColumn < 0 && (year == 0 || year == 1) && sample.stream().allMatch(row -> isMonth(row, year))) {
            return Stream.concat(
                            Stream.of("station", "year", "month").skip(1L - year),
                            IntStream.rangeClosed(1, DAYS).mapToObj(Integer::toString))
                    .toList();
        }
        int firstOfDate = dateColumn >= 0 || width > MOST_COLUMNS ? dateColumn : nameDateParts(sample, headings);
        IntStream.range(0, Math.max(0, firstOfDate))
                .boxed()
                .filter(j -> isStation(sample.stream().map(row -> row.cell(j)).toList()))
                .min(Comparator.comparing(j -> !Numerals.hasDigit(sample.get(0).cell(j))))
                .ifPresent(j -> headings.set(j, "station"));
        return headings;
    }

    /** With many numbers after three columns that go day by day, one of those could be the true month. */
    private static int nameDateParts(List<Row> sample, List<String> headings) {
        List<Integer> parts = dateParts(sample, headings.size());
        int first = parts.stream().min(Comparator.naturalOrder()).orElse(-1);
        if (first < 0
                || sample.get(0).cells().stream()
                                .skip(first + 3L)
                                .filter(Numerals::isNumber)
                                .count()
                        > 2) {
            return -1;
        }
        headings.set(parts.get(0), "year");
        headings.set(parts.get(1), "month");
        headings.set(parts.get(2), "day");
        return first;
    }

    /** Returns the positions of three neighbouring columns that go day by day as year, month and day; or nothing. */
    static List<Integer> dateParts(List<Row> sample, int width) {
        return IntStream.range(0, Math.min(width, MOST_COLUMNS) - 3)
                .boxed()
                .flatMap(first -> ORDERS.stream()
                        .map(order ->
                                order.stream().map(offset -> first + offset).toList()))
                .filter(parts -> DateColumns.areDaily(sample, row -> date(row, parts)))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isMonth(Row row, int year) {
        return row.cell(year).matches("(1[89]|20)\\d\\d") && row.cell(year + 1).matches("0?[1-9]|1[0-2]");
    }

    private static LocalDate date(Row row, List<Integer> parts) {
        return LocalDate.of(
                Integer.parseInt(row.cell(parts.get(0))),
                Integer.parseInt(row.cell(parts.get(1))),
                Integer.parseInt(row.cell(parts.get(2))));
    }

    private static boolean isStation(List<String> cells) {
        return cells.stream().allMatch(cell -> Numerals.isWhole(cell) || (!cell.isEmpty() && !Numerals.isNumber(cell)))
                && 2 * Set.copyOf(cells).size() <= cells.size();
    }
}
