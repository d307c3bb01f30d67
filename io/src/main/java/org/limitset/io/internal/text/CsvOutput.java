package org.limitset.io.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A CSV file for R, pandas and spreadsheets. An undefined number is an empty cell, and a text that a spreadsheet would
 * take for a formula gets an apostrophe in front.
 */
public final class CsvOutput implements Closeable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter csv;

    public CsvOutput(Writer writer, List<String> headings) {
        this.csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer);
        row(headings);
    }

    /** Writes some cells of any kind, and then some numbers. A list is one cell, with spaces between its items. */
    public void row(List<?> cells, double... numbers) {
        CsvWriter.CsvWriterRecord record = csv.writeRecord();
        cells.forEach(cell -> record.writeField(text(cell)));
        for (double number : numbers) {
            record.writeField(text(number));
        }
        record.endRecord();
    }

    /** Writes out what is held back, for a writer that must stay open. */
    public void flush() throws IOException {
        csv.flush();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return text(number.doubleValue());
        }
        String text = cell instanceof List<?> names
                ? names.stream().map(Object::toString).collect(Collectors.joining(" "))
                : cell.toString();
        return cell instanceof Number || text.isEmpty() || FORMULA_STARTS.indexOf(text.charAt(0)) < 0
                ? text
                : "'" + text;
    }

    static String text(double number) {
        if (!Double.isFinite(number)) {
            return "";
        }
        // The shortest digits that give the number back: faster than Double.toString, and the same on every JDK.
        return number == (int) number ? Integer.toString((int) number) : NumberOutput.toString(number, true);
    }
}
