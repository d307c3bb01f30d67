package org.limitset.plugins.readers.internal.text;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.TextFile;

/** The rows of delimited text. */
public final class TextRows implements Rows {
    private static final int HEAD = 1 << 13;
    private static final int LONGEST_HEAD = 1 << 22;
    private static final int HEAD_ROWS = 50;
    private static final int LONGEST_CELL = 100_000;
    private static final List<String> SHEET_ERRORS =
            List.of("N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NV", "WERT!");
    private static final BitSet NONE_STORED = new BitSet();

    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private final Delimiter delimiter;
    private int line;

    private TextRows(Path file, Delimiter delimiter) throws IOException {
        this.delimiter = delimiter;
        csv = builder()
                .commentStrategy(CommentStrategy.READ)
                .build(CsvRecordHandler.of(limits -> limits.maxFieldSize(LONGEST_CELL)), TextFile.open(file));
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

    /** A row is told from prose by its share of digits. */
    private static boolean hasRows(String head) {
        return head.lines()
                        .filter(line -> !line.startsWith("#")
                                && 10 * line.chars().filter(Character::isDigit).count() > line.length())
                        .limit(HEAD_ROWS)
                        .count()
                == HEAD_ROWS;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (records.hasNext()) {
                Row row = row(records.next());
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
                            + " the limit of 16384 cells or " + LONGEST_CELL + " characters in a cell; correct it",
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

    private Row row(CsvRecord record) {
        line = (int) record.getStartingLineNumber();
        List<String> cells = new ArrayList<>(record.getFieldCount());
        if (record.isComment()) {
            // A spreadsheet's error, such as #N/A, is a cell and no comment.
            boolean isCell = SHEET_ERRORS.stream().anyMatch(record.getField(0)::startsWith);
            delimiter.split((isCell ? "#" : "") + record.getField(0)).forEach(cell -> add(cell, cells));
            return new Row(line, cells, !isCell, NONE_STORED);
        }
        for (int i = 0; i < record.getFieldCount(); i++) {
            add(record.getField(i), cells);
        }
        if (cells.size() > 2 && cells.stream().allMatch(TextRows::isWidth)) {
            return new Row(line, List.of(), true, NONE_STORED);
        }
        boolean comment = !cells.isEmpty() && cells.get(0).startsWith("# ");
        if (comment) {
            cells.set(0, Row.trim(cells.get(0).substring(1)));
        }
        return new Row(
                line,
                cells,
                comment,
                NONE_STORED,
                delimiter.character() == ' ' ? String.join(" ", record.getFields()) : "");
    }

    /** The line below the header of an RDB file gives each column's width and type, as in 15s. */
    private static boolean isWidth(String cell) {
        return cell.length() > 1
                && cell.length() < 5
                && "sdnSDN".indexOf(cell.charAt(cell.length() - 1)) >= 0
                && DateParts.digits(cell, 0, cell.length() - 1) >= 0;
    }

    private void add(String field, List<String> cells) {
        String cell = Row.trim(field);
        int lineBreak = cell.indexOf('\n');
        if (lineBreak >= 0 && cell.substring(lineBreak).lines().anyMatch(this::isRow)) {
            throw new InputException("line " + line + ": a quote is not closed, and hides the rows after it; close it");
        }
        if (!cell.isEmpty() || delimiter.character() != ' ') {
            cells.add(cell);
        }
    }

    private boolean isRow(String text) {
        return delimiter.split(text).anyMatch(DateParts::isDate);
    }
}
