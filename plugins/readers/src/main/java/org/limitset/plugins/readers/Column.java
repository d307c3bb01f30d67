package org.limitset.plugins.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.plugins.readers.Heading.Kind;

/**
 * A column as the top of its table shows it.
 *
 * @param index its position, from 0
 * @param heading what the header says of it
 * @param cells its cells in the first rows of data
 */
record Column(int index, Heading heading, List<String> cells) {

    /** Returns the columns of a table, with an empty heading for any that the header leaves out. */
    static List<Column> of(Top top) {
        List<Row> sample = top.sample();
        List<Heading> headings = new ArrayList<>();
        top.header().ifPresent(header -> header.cells().forEach(cell -> headings.add(Heading.of(cell))));
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        if (top.header().isPresent() && width == headings.size() + 1 && hasRowNames(top, headings)) {
            headings.add(0, Heading.NONE);
        }
        while (top.header().isEmpty() && headings.size() < width) {
            headings.add(Heading.NONE);
        }
        while (headings.size() > width && headings.get(headings.size() - 1).equals(Heading.NONE)) {
            headings.remove(headings.size() - 1);
        }
        return IntStream.range(0, headings.size())
                .mapToObj(j -> of(j, headings.get(j), sample))
                .toList();
    }

    String name() {
        return heading.name();
    }

    boolean is(Kind... kinds) {
        return Stream.of(kinds).anyMatch(heading::is);
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** Whether the column has something in it, and all of that passes a test. */
    boolean all(Predicate<String> test) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || test.test(cell)) && !isEmpty();
    }

    boolean hasDecimals() {
        return cells.stream().anyMatch(cell -> (cell.contains(".") || cell.contains(",")) && Numbers.isNumber(cell));
    }

    /** Whether the column counts the rows, from 0 or from 1. */
    boolean counts() {
        return counts(cells);
    }

    int distinct() {
        return Set.copyOf(cells).size();
    }

    static boolean counts(List<String> cells) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i))));
    }

    private static Column of(int index, Heading heading, List<Row> sample) {
        return new Column(
                index, heading, sample.stream().map(row -> row.cell(index)).toList());
    }

    /**
     * Whether a header is one cell short because R left out the heading of its row names. Without a decimal point
     * anywhere, the extra cell could as well be the decimals after an unquoted comma.
     */
    private static boolean hasRowNames(Top top, List<Heading> headings) {
        Column first = of(0, headings.get(0), top.sample());
        if (top.dateColumn() != 0) {
            return first.counts() || (top.dateColumn() == 1 && first.is(Kind.DATE));
        }
        return !first.is(Kind.DATE, Kind.DAY, Kind.COUNTER)
                && top.sample().stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell.contains(".") && Numbers.isNumber(cell));
    }
}
