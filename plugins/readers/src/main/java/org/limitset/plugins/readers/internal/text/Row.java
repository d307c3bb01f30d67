package org.limitset.plugins.readers.internal.text;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.api.internal.Units;

/**
 * One row of a file.
 *
 * @param line its line, or its row in a sheet, from 1
 * @param cells its cells, without quotes or outer spaces
 * @param comment whether it began with #, which is not in the first cell
 * @param stored the cells that a workbook stores as numbers, which have a decimal point whatever its texts have
 * @param spaced the line itself if spaces separate its cells, since their places may matter; or else an empty text
 */
public record Row(int line, List<String> cells, boolean comment, BitSet stored, String spaced) {
    private static final int SHOWN = 40;

    public Row(int line, List<String> cells, boolean comment, BitSet stored) {
        this(line, cells, comment, stored, "");
    }

    /** Returns a row of texts that is no comment. */
    public static Row of(int line, List<String> cells) {
        return new Row(line, cells, false, new BitSet());
    }

    /** Returns a cell, which is empty beyond the end of the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(Numerals::isNumber);
    }

    /** Whether it holds only flows, but for its first cell, which may be its name. */
    public boolean isNumeric(Predicate<String> isMissing) {
        return cells.stream()
                .skip(width() > 1 ? 1 : 0)
                .allMatch(cell -> Numerals.isNumber(cell) || isMissing.test(cell));
    }

    /** Returns the position of its first date, or -1. */
    public int firstDate() {
        return IntStream.range(0, cells.size())
                .filter(column -> !Numerals.isNumber(cell(column)) && DateParts.isDate(cell(column)))
                .findFirst()
                .orElse(-1);
    }

    /** Whether it is mostly units, as a second line of a header may be. Units such as m could also be stations. */
    public boolean isUnits() {
        List<String> units =
                cells.stream().filter(cell -> Units.find(cell).isPresent()).toList();
        return !hasNumber() && units.stream().anyMatch(unit -> unit.length() > 2) && 2 * units.size() >= filled() - 1;
    }

    /** Whether it is a line drawn with dashes or the like. */
    public boolean isRule() {
        return cells.stream().allMatch(cell -> cell.matches("[-=_:+ ]*"));
    }

    public InputException error(String message) {
        return error(line, message);
    }

    /** Returns an error at a line, which is 0 in a file that has none. */
    public static InputException error(int line, String message) {
        return new InputException(line == 0 ? message : "line " + line + ": " + message);
    }

    /** Returns a cell's text as a message shows it. */
    public static String quoted(String text) {
        return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text).replace('\n', ' ') + "'";
    }

    /** Removes outer spaces of every kind, no-break and zero-width ones included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B));
    }
}
