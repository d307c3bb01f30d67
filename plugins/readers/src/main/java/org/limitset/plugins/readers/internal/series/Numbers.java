package org.limitset.plugins.readers.internal.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Reads the flows of one file, and learns from them whether the decimal mark is a point or a comma. A number such as
 * 1,234 says nothing either way, while 1,23 and 0,234 and 1.234,5 each settle it.
 */
public final class Numbers {
    /** Stands for the delimiter in a format whose numbers have decimal points, as those between commas do. */
    public static final char POINT_EXPECTED = ',';

    private static final char UNKNOWN = '?';
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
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
    private double[] missingNumbers = new double[0];
    private double largestMissing;
    private boolean noThousands;
    private final char delimiter;
    private char mark;
    private String evidence = "decimal-mark";
    private final Doubt points = new Doubt();
    private final Doubt commas = new Doubt();
    private final BitSet withWholeNumbers = new BitSet();

    /** The numbers like 1.234, or those like 1,234, that were taken for decimals before the mark was known. */
    private static final class Doubt {
        private @Nullable InputException first;
        private final BitSet stations = new BitSet();
        private final BitSet withFinalZero = new BitSet();
    }

    /** Starts on a file whose cells are separated by the given character. */
    Numbers(Options options, char delimiter) {
        this.delimiter = delimiter;
        mark = switch (Keys.choice(options, Keys.DECIMAL_MARK, "point", "comma", ".", ",")) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> UNKNOWN;
        };
        MISSING.forEach(this::addMissing);
        gapWords.addAll(List.of(GAP_WORDS.split("\\|", -1)));
        options.get(Keys.MISSING_VALUES).forEach(this::addMissing);
    }

    void addMissing(String code) {
        gapWords.remove(code);
        if (missingWords.add(code) && code.matches("-?\\d+([.,]\\d+)?([eE][-+]?\\d+)?")) {
            missingNumbers = DoubleStream.concat(
                            Arrays.stream(missingNumbers), DoubleStream.of(Double.parseDouble(code.replace(',', '.'))))
                    .toArray();
            largestMissing = Arrays.stream(missingNumbers).max().orElseThrow();
        }
    }

    /** Notes that the format does not group thousands, so a mark is decimal unless the file shows otherwise. */
    public void expectNoThousands() {
        noThousands = true;
    }

    boolean hasDecimalPoint() {
        return mark == '.';
    }

    /** Whether a text is a word for a gap that neither the options nor the file declare. */
    boolean isGapWord(String text) {
        return !text.isEmpty() && gapWords.contains(text);
    }

    public boolean isMissingWord(String text) {
        return missingWords.contains(text) || isGapWord(text);
    }

    /** Returns the flow in a cell, or NaN if it is missing. Doubtful marks are taken as decimal: see {@link #settle}. */
    public double parse(Row row, int column, Series station) {
        String text = row.cell(column);
        double value = row.stored().get(column) ? Double.parseDouble(text) : plain(text, row, station);
        if (Double.isInfinite(value)) {
            throw row.error(Row.quoted(text) + " is too large for a flow; correct it, or list it under missing-values");
        }
        return isMissing(value) ? Double.NaN : value;
    }

    /**
     * Decides the mark once every number has been seen.
     *
     * @return whether the numbers must be read again, because some turned out to be thousands
     */
    boolean settle() {
        if (mark == UNKNOWN) {
            mark = likelyMark();
        }
        return (mark == '.' ? commas : points).first != null;
    }

    private char likelyMark() {
        if (commas.first == null && (points.first == null || delimiter == POINT_EXPECTED)) {
            return '.';
        }
        // A program that writes 951 would write 1.02, so beside it 1.020 is a thousand and twenty.
        boolean commaGroups = commas.withFinalZero.intersects(withWholeNumbers);
        if (commaGroups != points.withFinalZero.intersects(withWholeNumbers)) {
            return commaGroups ? '.' : ',';
        }
        if (noThousands && (commas.first == null || points.first == null)) {
            return commas.first == null ? '.' : ',';
        }
        if (commas.first == null && delimiter != ';' && !points.stations.intersects(withWholeNumbers)) {
            return '.';
        }
        throw Objects.requireNonNull(commas.first == null ? points.first : commas.first);
    }

    /** Reads digits with at most one mark, which nearly every cell is, without a pattern. */
    private double plain(String text, Row row, Series station) {
        int length = text.length();
        int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        int markAt = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (DateParts.isDigit(c)) {
                digits = 10 * digits + c - '0';
            } else if ((c == '.' || c == ',') && markAt < 0 && i > start) {
                markAt = i;
            } else {
                return elaborate(text, row, station);
            }
        }
        if (length == start) {
            return elaborate(text, row, station);
        }
        int decimals = markAt < 0 ? 0 : length - markAt - 1;
        double size = length - start > EXACT_DIGITS
                ? Double.parseDouble(text.substring(start).replace(',', '.'))
                : digits / POWERS_OF_TEN[decimals];
        double value = start == 0 ? size : -size;
        if (isMissing(value)) {
            return value;
        }
        if (markAt < 0) {
            if (mark == UNKNOWN && digits != 0) {
                withWholeNumbers.set(station.index());
            }
        } else if (text.charAt(markAt) != mark) {
            if (decimals != 3 || markAt - start > 3 || text.charAt(start) == '0') {
                learn(text.charAt(markAt), text, row);
            } else if (mark == UNKNOWN) {
                doubt(text.charAt(markAt) == '.' ? points : commas, text, row, station);
            } else {
                return start == 0 ? (double) digits : (double) -digits;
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
            learn(number.group(5).charAt(0), text, row);
        } else if (number.group(4) != null && ".,".contains(number.group(4))) {
            learn(number.group(4).equals(".") ? ',' : '.', text, row);
        }
        String whole =
                number.group(2) != null ? number.group(2) : number.group(3).replace(number.group(4), "");
        return Double.parseDouble(
                sign + whole + "." + Objects.toString(number.group(6), "") + Objects.toString(number.group(7), ""));
    }

    private void learn(char shown, String text, Row row) {
        if (mark == UNKNOWN) {
            mark = shown;
            evidence = Row.quoted(text) + " on line " + row.line();
        } else if (mark != shown) {
            throw row.error(Row.quoted(text) + " needs a decimal " + (shown == '.' ? "point" : "comma") + ", but "
                    + evidence + " has a " + (mark == '.' ? "point" : "comma") + "; correct one of them");
        }
    }

    private static void doubt(Doubt doubt, String text, Row row, Series station) {
        if (doubt.first == null) {
            doubt.first = row.error(Row.quoted(text) + " could be a decimal or thousands, and no number in the file"
                    + " settles it; set decimal-mark to point or comma");
        }
        doubt.stations.set(station.index());
        if (text.endsWith("0")) {
            doubt.withFinalZero.set(station.index());
        }
    }

    private boolean isMissing(double value) {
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
