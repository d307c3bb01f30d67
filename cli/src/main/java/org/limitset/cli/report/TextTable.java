package org.limitset.cli.report;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.io.internal.results.Sheet;

/**
 * A table of words and rounded numbers, for a page or a terminal.
 *
 * @param headings one per column
 * @param alignment a letter per column: l for words, which start at the left, and r for numbers
 * @param rows one text per column
 */
public record TextTable(List<String> headings, String alignment, List<List<String>> rows) {

    private static final int MOST_ROWS = 16;
    private static final int START = 8;

    /** Returns the columns of a table that are for readers and not empty, with a label in place of each station. */
    public static <T> TextTable of(Sheet<T> sheet, UnaryOperator<String> station) {
        List<Sheet.Column<T>> shown = sheet.columns().stream()
                .filter(column -> !column.heading().isEmpty())
                .toList();
        return new TextTable(
                        shown.stream().map(Sheet.Column::heading).toList(),
                        shown.stream()
                                .map(column -> column.type().numeric() ? "r" : "l")
                                .collect(Collectors.joining()),
                        sheet.rows().stream()
                                .map(row -> shown.stream()
                                        .map(column ->
                                                column.type().text(column.cell().apply(row), station))
                                        .toList())
                                .toList())
                .trimmed();
    }

    public boolean numeric(int column) {
        return alignment.charAt(column) == 'r';
    }

    /** Whether it is too long to show whole among other things. */
    public boolean isLong() {
        return rows.size() > MOST_ROWS;
    }

    /** Returns the first few rows of a long table. */
    public TextTable start() {
        return new TextTable(headings, alignment, rows.subList(0, START));
    }

    /** Returns the table without the columns that are empty in every row. */
    private TextTable trimmed() {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).isEmpty()))
                .boxed()
                .toList();
        return new TextTable(
                kept.stream().map(headings::get).toList(),
                kept.stream().map(c -> alignment.substring(c, c + 1)).collect(Collectors.joining()),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** Returns the table in padded columns, cut short if it is long, with where the rest can be found. */
    public String plain(String rest) {
        return isLong()
                ? start().plain() + "  and " + (rows.size() - START) + " more, " + rest + System.lineSeparator()
                : plain();
    }

    /** Returns the table in padded columns. */
    public String plain() {
        List<List<String>> lines =
                Stream.concat(Stream.of(headings), rows.stream()).toList();
        int[] widths = IntStream.range(0, headings.size())
                .map(c -> lines.stream()
                        .mapToInt(line -> line.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String gap = " ".repeat(widths[c] - line.get(c).length());
                padded.append("  ").append(numeric(c) ? gap + line.get(c) : line.get(c) + gap);
            }
            text.append(padded.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }
}
