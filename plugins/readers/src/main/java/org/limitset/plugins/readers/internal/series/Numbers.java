package org.limitset.plugins.readers.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.text.Cells;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** Reads the flows of one file, and knows what marks a gap in it. */
public final class Numbers {
    /** Stands for the delimiter in a format whose numbers have decimal points, as those between commas do. */
    public static final char POINT_EXPECTED = ',';

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern CODE = Pattern.compile("-?\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
    private static final List<String> MISSING = List.of(
            "",
            "NA",
            "NaN",
            "-999",
            "-9999",
            "-99999",
            "-999999",
            "-99.99",
            "-999.9",
            "-999.99",
            "-9999.9",
            "-9999.99");

    /** What people, spreadsheets and agencies write for a gap. "Dry" is not among them, since it means no flow. */
    private static final String GAP_WORDS =
            "n/a|n.a.|#N/A|#NA|<NA>|#NV|#N/D|#N/B|#DIV/0!|#VALUE!|#WERT!|#REF!|#NUM!|null"
                    + "|none|missing|gap|no data|nodata|n.d.|nd|n/d|s/d|s.d.|k.A.|-|--|---|----|–|—|?|.|*|**|***|Lücke|Luecke"
                    + "|Lu\u0308cke|LÃ¼cke|fehlt|Ausfall|lacune|manquant|sin dato|sin datos|mancante|saknas|mangler|brak|Ice|Eis|Eqp|欠測";

    private final Set<String> missingWords = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> gapWords = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> given;
    private final DecimalMark mark;
    private double[] missingNumbers = new double[0];
    private double largestMissing;

    /** Starts on a file whose cells are separated by the given character. */
    Numbers(Options options, char delimiter) {
        mark = new DecimalMark(options, delimiter);
        given = options.get(Keys.MISSING_VALUES);
        declareMissing(List.of());
    }

    /** Takes the codes that a part of the file declares for a gap, in place of those of the part before. */
    void declareMissing(List<String> codes) {
        missingWords.clear();
        Stream.of(MISSING, given, codes).forEach(missingWords::addAll);
        gapWords.addAll(List.of(GAP_WORDS.split("\\|", -1)));
        missingWords.forEach(gapWords::remove);
        missingNumbers = missingWords.stream()
                .filter(CODE.asMatchPredicate())
                .mapToDouble(code -> Double.parseDouble(code.replace(',', '.')))
                .toArray();
        largestMissing = Arrays.stream(missingNumbers).max().orElseThrow();
    }

    DecimalMark mark() {
        return mark;
    }

    /** Whether a text is a word for a gap that neither the options nor the file declare. */
    boolean isGapWord(String text) {
        return !text.isEmpty() && gapWords.contains(text);
    }

    public boolean isMissingWord(String text) {
        return missingWords.contains(text) || isGapWord(text);
    }

    /** Returns the flow in a cell, or NaN if it is missing. Doubtful marks are taken as decimal: see {@link DecimalMark#settle}. */
    public double parse(Row row, int column, Series station) {
        double value;
        if (row.cells() instanceof Cells cells && column < cells.size()) {
            value = plain(cells.text(), cells.start(column), cells.start(column + 1), row, station);
        } else {
            value = row.stored().get(column)
                    ? Double.parseDouble(row.cell(column))
                    : plain(row.cell(column), row, station);
        }
        if (Double.isInfinite(value)) {
            throw row.error(Row.quoted(row.cell(column))
                    + " is too large for a flow; correct it, or list it under missing-values");
        }
        return isMissing(value) ? Double.NaN : value;
    }

    private double plain(String text, Row row, Series station) {
        return plain(text.toCharArray(), 0, text.length(), row, station);
    }

    /** Reads digits with at most one mark, which nearly every cell is, without a pattern. */
    private double plain(char[] text, int from, int to, Row row, Series station) {
        if (from == to) {
            return Double.NaN;
        }
        int start = (text[from] == '-' && to > from + 1) ? from + 1 : from;
        int markAt = -1;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char c = text[i];
            if (DateParts.isDigit(c)) {
                digits = 10 * digits + c - '0';
            } else if ((c == '.' || c == ',') && markAt < 0 && i > start) {
                markAt = i;
            } else {
                return elaborate(new String(text, from, to - from), row, station);
            }
        }
        int decimals = markAt < 0 ? 0 : to - markAt - 1;
        double size = to - start > EXACT_DIGITS
                ? Double.parseDouble(new String(text, start, to - start).replace(',', '.'))
                : digits / POWERS_OF_TEN[decimals];
        double value = start == from ? size : -size;
        if (isMissing(value)) {
            return value;
        }
        if (markAt < 0) {
            mark.see(size, station);
        } else if (!mark.is(text[markAt])) {
            String written = new String(text, from, to - from);
            if (decimals != 3 || markAt - start > 3 || text[start] == '0') {
                mark.learn(text[markAt], false, written, row);
                mark.see(size, station);
            } else if (!mark.isSettled()) {
                mark.doubt(text[markAt], size, written, row, station);
            } else {
                return start == from ? (double) digits : (double) -digits;
            }
        }
        return value;
    }

    private double elaborate(String text, Row row, Series station) {
        if (isMissingWord(text)) {
            return Double.NaN;
        }
        Matcher number = Numerals.parts(text);
        if (number == null) {
            throw row.error(
                    Row.quoted(text) + " is not a number (station " + Row.quoted(station.name()) + "); correct it,"
                            + " list it under missing-values if it marks a gap, or name the columns of flows under columns");
        }
        String sign = number.group(1).isEmpty() || number.group(1).equals("+") ? "" : "-";
        String unsigned = text.substring(number.end(1));
        if (number.group(7) == null && unsigned.matches("\\d+([.,]\\d*)?")) {
            return plain(sign + unsigned, row, station);
        }
        if (number.group(5) != null) {
            mark.learn(number.group(5).charAt(0), number.group(4) != null, text, row);
        } else if (number.group(4) != null && ".,".contains(number.group(4))) {
            mark.learn(number.group(4).equals(".") ? ',' : '.', true, text, row);
        }
        String whole =
                number.group(2) != null ? number.group(2) : number.group(3).replace(number.group(4), "");
        return Double.parseDouble(
                sign + whole + "." + Objects.toString(number.group(6), "") + Objects.toString(number.group(7), ""));
    }

    boolean isMissing(double value) {
        if (value > largestMissing) {
            return false;
        }
        for (double missing : missingNumbers) {
            if (value == missing) {
                return true;
            }
        }
        return false;
    }
}
