package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * A column as the top of its table shows it.
 *
 * @param index its position, from 0
 * @param heading what the header says of it
 * @param quantity what that says was measured
 * @param cells its cells in the first rows of data
 */
record Column(int index, Heading heading, Quantity quantity, List<String> cells) {

    private static final int NAMES_SHOWN = 10;
    private static final Pattern FRACTION = Pattern.compile("[.,]0*[1-9]");

    /** Returns the columns of a table, with an empty heading for any that the header leaves out. */
    static List<Column> of(Top top, Dialect dialect) {
        List<Row> sample = top.sample();
        List<Heading> headings = new ArrayList<>();
        top.header().ifPresent(header -> header.cells().forEach(cell -> headings.add(dialect.headingOf(cell))));
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        if (top.header().isPresent() && width == headings.size() + 1 && hasRowNames(top, headings)) {
            headings.add(0, Heading.NONE);
        }
        if (top.header().isEmpty()) {
            Unheaded.headings(sample, width, top.dateColumn()).forEach(name -> headings.add(Heading.of(name)));
        }
        top.units()
                .ifPresent(units -> IntStream.range(0, headings.size())
                        .forEach(j -> Units.find(units.cell(j))
                                .ifPresent(unit -> headings.set(
                                        j,
                                        new Heading(
                                                headings.get(j).name(),
                                                unit,
                                                headings.get(j).words())))));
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
        return heading.is(kinds);
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    /** Whether the column has something in it, and all of that passes a test. */
    boolean all(Predicate<String> test) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || test.test(cell)) && !isEmpty();
    }

    boolean hasDecimals() {
        return cells.stream().anyMatch(cell -> (cell.contains(".") || cell.contains(",")) && Numerals.isNumber(cell));
    }

    /** Whether a number in it is not whole, as no code is, even when a program has written it as 1.0. */
    boolean hasFractions() {
        return cells.stream()
                .anyMatch(cell ->
                        Numerals.isNumber(cell) && FRACTION.matcher(cell).find());
    }

    /** Whether it has words that mark no gap, and no number. */
    boolean isWords(Predicate<String> isMissing) {
        return cells.stream().noneMatch(Numerals::isNumber) && !cells.stream().allMatch(isMissing);
    }

    /** Whether the column counts the rows, from 0 or from 1. */
    boolean counts() {
        return counts(cells);
    }

    /** Whether the column holds years, most of them next to the one above. */
    boolean countsYears() {
        int[] years = cells.stream()
                .map(PeakRows::year)
                .flatMapToInt(OptionalInt::stream)
                .toArray();
        return years.length == cells.size()
                && 2
                                * IntStream.range(1, years.length)
                                        .filter(i -> Math.abs(years[i] - years[i - 1]) == 1)
                                        .count()
                        >= years.length;
    }

    /** Whether its numbers rise by one step throughout, as times do, or are one long whole number, as a station's is. */
    boolean isRegular() {
        if (!cells.stream().allMatch(cell -> cell.matches("\\d{1,15}(\\.\\d+)?"))) {
            return false;
        }
        double[] values = cells.stream().mapToDouble(Double::parseDouble).toArray();
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        return (step > 0 || (Numerals.isWhole(cells.get(0)) && values[0] >= 1000))
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) <= step / 10);
    }

    int distinct() {
        return Set.copyOf(cells).size();
    }

    /** Returns the first of some columns whose heading is of a kind. */
    static Optional<Column> first(List<Column> columns, Kind kind) {
        return columns.stream().filter(column -> column.is(kind)).findFirst();
    }

    /** Lists columns for a message. */
    static String names(List<Column> columns) {
        return columns.stream()
                        .limit(NAMES_SHOWN)
                        .map(column ->
                                column.name().isEmpty() ? "column " + (column.index() + 1) : Row.quoted(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > NAMES_SHOWN ? " and " + (columns.size() - NAMES_SHOWN) + " more" : "");
    }

    static boolean counts(List<String> cells) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i))));
    }

    private static Column of(int index, Heading heading, List<Row> sample) {
        return new Column(
                index,
                heading,
                heading.quantity(),
                sample.stream().map(row -> row.cell(index)).toList());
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
                        .anyMatch(cell -> cell.contains(".") && Numerals.isNumber(cell));
    }
}
