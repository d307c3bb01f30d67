package org.limitset.io.internal.study;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.limitset.api.InputException;

/** Splits a table that people write by hand into cells, whatever its delimiter. Blank lines and comments are left out. */
final class SmallTable {

    /** Cells that were parted by spaces shift when one is blank. */
    record Line(Path file, int number, List<String> cells, boolean spaced) {
        /** Returns a cell, which is empty beyond the end of a short line. */
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        String place() {
            return file + ": line " + number;
        }

        InputException error(String message) {
            return new InputException(place() + ": " + message);
        }

        /** Whether it has something beyond so many cells. */
        boolean overflows(int width) {
            return cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        }

        boolean isPair() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count() >= 2;
        }
    }

    private SmallTable() {}

    static List<Line> read(Path file) {
        List<String> text = Normalizer.normalize(SmallText.read(file), Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .lines()
                .map(line -> line.stripLeading().startsWith("#") ? "" : line)
                .toList();
        char delimiter = delimiter(text);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < text.size(); i++) {
            try {
                List<String> cells = cells(text.get(i), delimiter);
                if (!cells.stream().allMatch(String::isEmpty)) {
                    lines.add(new Line(file, i + 1, cells, delimiter == ' '));
                }
            } catch (CsvParseException e) {
                throw new InputException(
                        file + ": line " + (i + 1) + ": this is not a row of a table; check its quotes", e);
            }
        }
        return lines;
    }

    /** Returns the lines from the first whose cells are a header, or refuses the file for what it lacks. */
    static List<Line> fromHeader(Path file, Predicate<List<String>> isHeader, String lack) {
        List<Line> lines = read(file).stream()
                .dropWhile(line -> !isHeader.test(line.cells()))
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(file + ": " + lack);
        }
        return lines;
    }

    /** Returns the delimiter that is on the most lines, or a space if none is on half of them. */
    private static char delimiter(List<String> text) {
        char best = ' ';
        long most = (text.stream().filter(line -> !line.isBlank()).count() - 1) / 3;
        for (char candidate : "\t;|,".toCharArray()) {
            long count = text.stream()
                    .filter(line -> line.strip().indexOf(candidate) >= 0)
                    .count();
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }

    private static List<String> cells(String line, char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(delimiter != ' ' && delimiter != '\t')
                .ofCsvRecord(line)
                .stream()
                .flatMap(row -> row.getFields().stream())
                .map(cell -> cell.strip().replaceFirst("^'(?=[=+@-])", ""))
                .filter(cell -> delimiter != ' ' || !cell.isEmpty())
                .toList();
    }
}
