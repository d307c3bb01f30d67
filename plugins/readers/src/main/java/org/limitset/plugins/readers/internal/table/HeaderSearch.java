package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** Finds the header among a table's first rows: it finds where the data start, and looks upwards from there. */
final class HeaderSearch {
    private static final int COLUMNS_SEARCHED = 40;
    private static final Pattern SENTENCE = Pattern.compile(
            "(?iu)\\p{L}{3} +(at|of|near|nr|for|the|from|above|below|bei|für|à|pour) +\\S|\\p{L}[,:] +\\p{L}");

    private final List<Row> rows;
    private final int dateColumn;
    private final Predicate<String> isMissing;

    /**
     * How a table begins.
     *
     * @param header its header, if it has one
     * @param start the position of the first row below the header, or below the titles if there is none
     */
    record Found(Optional<Row> header, int start) {}

    HeaderSearch(List<Row> rows, int dateColumn, Predicate<String> isMissing) {
        this.rows = rows;
        this.dateColumn = dateColumn;
        this.isMissing = isMissing;
    }

    /** Searches the rows, and then the comments above the data, which is where NumPy and many agencies put a header. */
    Found find(List<Row> comments) {
        int data = firstData();
        if (data == rows.size()) {
            return new Found(Optional.empty(), data);
        }
        int start = data;
        int width = usualWidth(rows.subList(data, rows.size()));
        Optional<Row> datedComment = comments.stream()
                .filter(row -> row.line() < rows.get(start).line() && !Preamble.isFact(row))
                .map(row -> row.width() == 1 && width > 1 ? splitAtSpaces(row) : row)
                .filter(row ->
                        row.width() >= width && row.width() <= width + 2 && namesDates(row) && isShort(row, width))
                .reduce((earlier, later) -> later);
        for (Predicate<Row> sign : signsOfAHeader(width)) {
            for (int i = data - 1; i >= 0; i--) {
                Row row = rows.get(i);
                if (sign.test(row) && (namesDates(row) || (datedComment.isEmpty() && !isLastFact(i, width)))) {
                    return new Found(Optional.of(i > 0 ? withNamesAbove(row, rows.get(i - 1)) : row), i + 1);
                }
            }
        }
        if (data > 0
                && rows.get(data - 1).width() == width
                && namesDates(rows.get(data - 1))
                && rows.get(data - 1).firstDate() < 0) {
            return new Found(Optional.of(rows.get(data - 1)), data);
        }
        boolean numbered = dateColumn < 0 && areIdentifiers(rows.get(data));
        Optional<Row> commented = datedComment.or(() -> comments.stream()
                .reduce((earlier, later) -> later)
                .filter(row -> row.width() == width && dateColumn < 0 && !numbered && !Preamble.isFact(row)));
        if (commented.isPresent()) {
            return new Found(commented, (int) rows.stream()
                    .filter(row -> row.line() < commented.get().line())
                    .count());
        }
        if (numbered) {
            return new Found(Optional.of(rows.get(data)), data + 1);
        }
        while (data > 0 && couldBeData(rows.get(data - 1), width)) {
            data--;
        }
        return new Found(Optional.empty(), data);
    }

    private int firstData() {
        int width = rows.isEmpty() ? 0 : usualWidth(rows);
        Predicate<Row> dated = row -> DateParts.isDate(row.cell(dateColumn));
        Predicate<Row> numbers = row -> row.hasNumber() && !namesDates(row) && !Preamble.isFact(row);
        List<Predicate<Row>> signs = dateColumn >= 0
                ? List.of(dated.and(Row::hasNumber), dated)
                : List.of(numbers.and(row -> row.isNumeric(isMissing) && row.width() >= width), numbers);
        return signs.stream()
                .flatMapToInt(sign -> IntStream.range(0, rows.size()).filter(i -> sign.test(rows.get(i))))
                .findFirst()
                .orElse(rows.size());
    }

    /** Returns the tests of a header, the surest first: it names the dates, it is all text, or it is wide enough. */
    private List<Predicate<Row>> signsOfAHeader(int width) {
        Predicate<Row> dated =
                row -> namesDates(row) && row.filled() > 1 && row.firstDate() < 0 && !Preamble.isFact(row);
        Predicate<Row> wide = row -> spans(row, width)
                && row.firstDate() < 0
                && !isBadDate(row.cell(dateColumn))
                && !row.isUnits()
                && !Preamble.isFact(row)
                && !row.isRule()
                && !isTitle(row)
                && !row.cells().stream().allMatch(isMissing);
        return dateColumn >= 0
                ? List.of(dated.and(row -> !row.isUnits()), dated, wide.and(row -> !hasDecimal(row)))
                : List.of(
                        dated.and(row -> !row.isUnits()),
                        dated,
                        wide.and(row -> row.width() >= width && !row.hasNumber()),
                        wide.and(row -> !row.hasNumber() || areIdentifiers(row)));
    }

    /** A sentence may have as many words, or parts between commas, as the table has columns. */
    private boolean isTitle(Row row) {
        String text = row.spaced().isEmpty() ? row.cell(dateColumn) : row.spaced();
        boolean opens = !row.spaced().isEmpty()
                && row.cell(dateColumn).matches("(?i)daily|mean|river|station|gau?ge|discharge|(stream)?flows?");
        return (opens || SENTENCE.matcher(text).find()) && !namesDates(row);
    }

    /** Above two columns, lines of a key and a value look like headers. They are not, if one of them names the station. */
    private boolean isLastFact(int position, int width) {
        Row row = rows.get(position);
        return width == 2
                && !row.cell(0).isEmpty()
                && Heading.of(row.cell(1)).quantity() == Quantity.UNKNOWN
                && new Preamble(rows.subList(0, position + 1), Map.of(), Dialect.NONE)
                        .station()
                        .isPresent();
    }

    private static Row splitAtSpaces(Row row) {
        return new Row(row.line(), List.of(row.cell(0).split("[ ,;]+(?![(\\[])", -1)), true, row.stored());
    }

    /** A sentence about the dates has more words than the table has columns, while a header may end in empty columns. */
    private boolean isShort(Row comment, int width) {
        return comment.firstDate() < 0
                && (comment.width() == width
                        || comment.width() <= rows.get(rows.size() - 1).cells().size());
    }

    /** A header may lack the heading of the first column, or the cell for it. */
    private static boolean spans(Row row, int width) {
        return (row.width() >= width - 1 && row.filled() >= Math.min(2, width))
                || (row.width() == width && row.cell(0).isEmpty());
    }

    /** A first row with a fault is kept, so that it is reported rather than lost among the titles. */
    private boolean couldBeData(Row row, int width) {
        return Numerals.hasDigit(row.cell(Math.max(0, dateColumn)))
                && !Preamble.isFact(row)
                && row.cells().size() >= width
                && row.filled() > 1;
    }

    private static int usualWidth(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).sorted().toArray()[rows.size() / 2];
    }

    /** Where a header says only "flow" above each column, the row above it names the stations. */
    private static Row withNamesAbove(Row header, Row above) {
        List<String> cells = new ArrayList<>(header.cells());
        int[] flows = IntStream.range(0, header.width())
                .filter(j -> EnumSet.of(Quantity.FLOW, Quantity.VALUE)
                        .contains(Heading.of(header.cell(j)).quantity()))
                .toArray();
        if (flows.length < 2
                || IntStream.of(flows)
                        .anyMatch(
                                j -> above.cell(j).isEmpty() || !header.cell(j).equals(header.cell(flows[0])))) {
            return header;
        }
        String unit = Heading.of(header.cell(flows[0])).unit();
        IntStream.of(flows).forEach(j -> cells.set(j, above.cell(j) + (unit.isEmpty() ? "" : " (" + unit + ")")));
        return new Row(header.line(), cells, false, header.stored());
    }

    private static boolean hasDecimal(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.matches("-?\\d+[.,]\\d+"));
    }

    /** Whether a text is mostly digits, as a mistyped date is and a heading is not. */
    private static boolean isBadDate(String text) {
        return 2 * text.chars().filter(Character::isDigit).count() > text.length();
    }

    private boolean namesDates(Row row) {
        List<Heading> headings = row.cells().stream()
                .limit(COLUMNS_SEARCHED)
                .filter(cell -> !Numerals.isNumber(cell))
                .map(Heading::of)
                .toList();
        return headings.stream().anyMatch(heading -> heading.is(Kind.DATE))
                || (headings.stream().anyMatch(heading -> heading.is(Kind.YEAR))
                        && headings.stream().anyMatch(heading -> heading.is(Kind.MONTH)));
    }

    /** Whether a row of whole numbers names stations: after a label, counting up, or unlike the flows beneath it. */
    private boolean areIdentifiers(Row row) {
        boolean labelled = !Numerals.isNumber(row.cell(0));
        List<String> names = row.cells().subList(labelled ? 1 : 0, row.width());
        if (!names.stream().allMatch(Numerals::isWhole) || Set.copyOf(names).size() < names.size()) {
            return false;
        }
        boolean counting = names.size() > 1 && Column.counts(names);
        int shortest = names.stream().mapToInt(String::length).min().orElse(0);
        boolean unlikeFlows = rows.stream()
                .filter(other -> other.line() > row.line())
                .flatMap(other -> other.cells().stream().skip(labelled ? 1 : 0))
                .noneMatch(cell -> Numerals.isWhole(cell) && cell.length() >= shortest);
        return (labelled && !Numerals.hasDigit(row.cell(0))) || counting || (shortest >= 4 && unlikeFlows);
    }
}
