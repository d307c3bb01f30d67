package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Puts back the blank cells of a table whose cells are separated by spaces, which would otherwise move those after them
 * to the left. The full rows show either that the columns have fixed places, or that a fixed gap separates them.
 */
final class Alignment {
    private final int width;
    private final int[] starts;
    private final int[] ends;

    /** The spaces between any two cells of a full row, or -1 if they vary. */
    private final int gap;

    /** Learns from the first rows of data, and from the header if some column is blank in all of them. */
    Alignment(List<Row> sample, Optional<Row> header) {
        List<Row> spaced =
                sample.stream().filter(row -> !row.spaced().isEmpty()).toList();
        int widest = spaced.stream().mapToInt(Row::width).max().orElse(0);
        // One space may only part the words of a heading.
        List<Row> full = header.filter(row ->
                        widest > 0 && row.width() > widest && !row.spaced().isEmpty())
                .filter(row -> gaps(row).allMatch(spaces -> spaces > 1))
                .map(List::of)
                .orElseGet(() ->
                        spaced.stream().filter(row -> row.width() == widest).toList());
        width = full.isEmpty() ? 0 : full.get(0).width();
        starts = new int[width];
        ends = new int[width];
        Arrays.fill(starts, Integer.MAX_VALUE);
        for (Row row : full) {
            int[] places = places(row);
            for (int j = 0; j < width; j++) {
                starts[j] = Math.min(starts[j], places[j]);
                ends[j] = Math.max(ends[j], places[j] + row.cell(j).length());
            }
        }
        int[] gaps = full.stream().flatMapToInt(Alignment::gaps).distinct().toArray();
        gap = gaps.length == 1 ? gaps[0] : -1;
    }

    /** Whether a row has more cells than any of the first rows, which shows that those all had a blank. */
    boolean isOutgrownBy(Row row) {
        return width > 0 && row.width() > width;
    }

    /** Returns a row with its blanks, if it is one of data that has lost some. */
    Row apply(Row row) {
        if (row.spaced().isEmpty()
                || row.cells().size() >= width
                || row.comment()
                || !(Numerals.isNumber(row.cell(0)) || row.firstDate() >= 0)
                || (row.width() == 1 && !row.spaced().startsWith(" "))
                || (row.width() > 1 && gaps(row).allMatch(spaces -> spaces == gap) && places(row)[0] < ends[0])) {
            return row;
        }
        boolean fixed = IntStream.range(1, width).allMatch(j -> starts[j] >= ends[j - 1]);
        List<String> cells = fixed ? byPlace(row) : List.of();
        if (cells.isEmpty() && gap > 0) {
            cells = List.of(row.spaced().stripTrailing().split(" ".repeat(gap), -1));
            cells = cells.size() <= width && cells.stream().noneMatch(cell -> cell.contains(" ")) ? cells : List.of();
        }
        if (cells.isEmpty() && fixed && row.hasNumber()) {
            throw unplaced(row);
        }
        return cells.isEmpty() ? row : Row.of(row.line(), cells);
    }

    /** Whether a row's cells stand under the first columns, with no blank among them. */
    boolean keeps(Row row) {
        return apply(row).cells().subList(0, row.width()).equals(row.cells());
    }

    static InputException unplaced(Row row) {
        return row.error("a cell is blank, and the spaces do not show which; write NA in it");
    }

    /** Puts each cell in the column that it overlaps most, or returns nothing if that fails. */
    private List<String> byPlace(Row row) {
        List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
        int[] places = places(row);
        int next = 0;
        for (int i = 0; i < places.length; i++) {
            int best = -1;
            int most = 0;
            for (int j = next; j < width && starts[j] < places[i] + row.cell(i).length(); j++) {
                int overlap = Math.min(ends[j], places[i] + row.cell(i).length()) - Math.max(starts[j], places[i]);
                best = overlap > most ? j : best;
                most = Math.max(most, overlap);
            }
            if (best < 0) {
                return List.of();
            }
            cells.set(best, row.cell(i));
            next = best + 1;
        }
        return cells;
    }

    private static int[] places(Row row) {
        int[] places = new int[row.width()];
        int from = 0;
        for (int j = 0; j < places.length; j++) {
            places[j] = row.spaced().indexOf(row.cell(j), from);
            from = places[j] + row.cell(j).length();
        }
        return places;
    }

    private static IntStream gaps(Row row) {
        int[] places = places(row);
        return IntStream.range(1, places.length)
                .map(j -> places[j] - places[j - 1] - row.cell(j - 1).length());
    }
}
