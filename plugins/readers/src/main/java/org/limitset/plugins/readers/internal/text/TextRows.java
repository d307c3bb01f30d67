package org.limitset.plugins.readers.internal.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.TextFile;

/** The rows of delimited text. */
public final class TextRows implements Rows, Closeable {
    private static final int HEAD = 1 << 13;
    private static final int LONGEST_HEAD = 1 << 22;
    private static final int HEAD_ROWS = 50;
    private static final int LONGEST_CELL = 100_000;
    private static final int MOST_CELLS = 16_384;
    private static final int LONG_ROWS = 5;
    private static final List<String> SHEET_ERRORS =
            List.of("N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NV", "WERT!");
    private static final BitSet NONE_STORED = new BitSet();

    private final CsvReader<Row> csv;
    private final Iterator<Row> records;
    private final Delimiter delimiter;
    private int line;

    private TextRows(Path file, Delimiter delimiter) throws IOException {
        this.delimiter = delimiter;
        csv = builder().commentStrategy(CommentStrategy.READ).build(new Handler(), TextFile.open(file));
        records = csv.iterator();
    }

    public static TextRows open(Path file, Delimiter delimiter) throws IOException {
        return new TextRows(file, delimiter);
    }

    /** Returns enough of a file to recognise it by: all of its preamble, and some rows. */
    public static String head(Path file) throws IOException {
        for (int length = HEAD; ; length *= 8) {
            String head = TextFile.head(file, length);
            if (head.length() < length || length >= LONGEST_HEAD || hasRows(head)) {
                return head;
            }
        }
    }

    /** A row is told from prose by its share of digits. A few long ones say as much as many short ones. */
    private static boolean hasRows(String head) {
        IntSummaryStatistics rows = head.lines()
                .filter(line -> !line.startsWith("#") && 10 * digits(line) > line.length())
                .limit(HEAD_ROWS)
                .mapToInt(String::length)
                .summaryStatistics();
        return rows.getCount() == HEAD_ROWS || (rows.getCount() >= LONG_ROWS && rows.getSum() > 4 * HEAD);
    }

    private static int digits(String line) {
        int digits = 0;
        for (int i = 0; i < line.length(); i++) {
            digits += DateParts.isDigit(line.charAt(i)) ? 1 : 0;
        }
        return digits;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                Row row = records.next();
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            throw new InputException(
                    "after line " + line + ": a quote is misplaced or never closed, or the row is over"
                            + " the limit of " + MOST_CELLS + " cells or " + LONGEST_CELL
                            + " characters in a cell; correct it",
                    e);
        }
    }

    @Override
    public boolean isDelimited() {
        return true;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private CsvReader.CsvReaderBuilder builder() {
        return CsvReader.builder()
                .fieldSeparator(delimiter.character())
                .trimWhitespacesAroundQuotes(delimiter.spacedQuotes())
                .allowExtraCharsAfterClosingQuote(!delimiter.spacedQuotes())
                .allowExtraFields(true)
                .allowMissingFields(true);
    }

    /** Gathers the fields of each record, without their outer spaces. */
    private final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
        private final int[] starts = new int[MOST_CELLS + 1];
        private char[] text = new char[HEAD];
        private int count;

        @Override
        protected void handleBegin(long startingLine) {
            count = 0;
        }

        @Override
        protected void handleField(int index, char[] field, int offset, int length, boolean quoted) {
            int from = offset;
            int to = offset + length;
            while (from < to && Row.isSpace(field[from])) {
                from++;
            }
            while (to > from && Row.isSpace(field[to - 1])) {
                to--;
            }
            int at = starts[count];
            if (count == MOST_CELLS || length > LONGEST_CELL || at > LONGEST_HEAD) {
                throw new CsvParseException("too long");
            }
            if (at + length > text.length) {
                text = Arrays.copyOf(text, 2 * (at + length));
            }
            boolean broken = false;
            for (int i = from; i < to; i++) {
                broken |= field[i] == '\n';
                text[at++] = field[i];
            }
            starts[++count] = at;
            if (broken && new String(field, from, to - from).lines().skip(1).anyMatch(TextRows.this::isRow)) {
                throw Row.error(
                        (int) getStartingLineNumber(), "a quote is not closed, and hides the rows after it; close it");
            }
        }

        @Override
        protected void handleComment(char[] comment, int offset, int length) {
            text = Arrays.copyOf(text, Math.max(text.length, length));
            System.arraycopy(comment, offset, text, 0, length);
            starts[++count] = length;
        }

        @Override
        protected Row buildRecord() {
            line = (int) getStartingLineNumber();
            Cells fields = new Cells(Arrays.copyOf(text, starts[count]), Arrays.copyOf(starts, count + 1));
            return getRecordType() == RecordType.COMMENT ? comment(fields.get(0)) : row(fields);
        }
    }

    /** A spreadsheet's error, such as #N/A, is a cell and no comment. */
    private Row comment(String text) {
        boolean isCell = SHEET_ERRORS.stream().anyMatch(text::startsWith);
        return new Row(line, filled(delimiter.split((isCell ? "#" : "") + text).toList()), !isCell, NONE_STORED);
    }

    private Row row(List<String> fields) {
        List<String> cells = filled(fields);
        String first = cells.isEmpty() ? "" : cells.get(0);
        if (cells.size() > 2 && isWidth(first) && cells.stream().allMatch(TextRows::isWidth)) {
            return new Row(line, List.of(), true, NONE_STORED);
        }
        if (first.startsWith("# ")) {
            cells = new ArrayList<>(cells);
            cells.set(0, Row.trim(first.substring(1)));
        }
        return new Row(
                line,
                cells,
                first.startsWith("# "),
                NONE_STORED,
                delimiter.character() == ' ' ? String.join(" ", fields) : "");
    }

    /** A run of spaces is one separator. */
    private List<String> filled(List<String> fields) {
        return delimiter.character() == ' '
                ? fields.stream().filter(field -> !field.isEmpty()).toList()
                : fields;
    }

    /** The line below the header of an RDB file gives each column's width and type, as in 15s. */
    private static boolean isWidth(String cell) {
        return cell.length() > 1
                && cell.length() < 5
                && "sdnSDN".indexOf(cell.charAt(cell.length() - 1)) >= 0
                && DateParts.digits(cell, 0, cell.length() - 1) >= 0;
    }

    private boolean isRow(String text) {
        return delimiter.split(text).anyMatch(DateParts::isDate);
    }
}
