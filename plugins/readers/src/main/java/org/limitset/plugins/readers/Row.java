package org.limitset.plugins.readers;

import java.util.BitSet;
import java.util.List;
import org.limitset.api.InputException;

/**
 * One row of a file.
 *
 * @param line its line, or its row in a sheet, from 1
 * @param cells its cells, without quotes or outer spaces
 * @param comment whether it began with #, which is not in the first cell
 * @param stored the cells that a workbook stores as numbers, which have a decimal point whatever its texts have
 */
record Row(int line, List<String> cells, boolean comment, BitSet stored) {
    private static final int SHOWN = 40;

    /** Returns a cell, which is empty beyond the end of the row. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    InputException error(String message) {
        return new InputException("line " + line + ": " + message);
    }

    /** Returns a cell's text as a message shows it. */
    static String quoted(String text) {
        return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text).replace('\n', ' ') + "'";
    }

    /** Removes outer spaces of every kind, no-break and zero-width ones included. */
    static String trim(String text) {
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

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B));
    }
}
