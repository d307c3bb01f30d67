package org.limitset.plugins.readers.internal.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Learns from a file's numbers whether its decimal mark is a point or a comma. A number such as 1,234 says nothing by
 * itself. Numbers such as 1,23 and 0,234 say which it is, and so does a river's continuity, where 1,020 follows 951. A
 * wrong guess makes flows a thousand times too large or too small, so no one cell that could be mistyped decides it.
 */
final class DecimalMark {
    private static final char UNKNOWN = '?';

    /** So many cells that agree are no slip of the hand. */
    private static final int ENOUGH = 3;

    private static final double THOUSAND = 1000;

    private final char delimiter;
    private final Doubt points = new Doubt();
    private final Doubt commas = new Doubt();
    private final List<Neighbour> previous = new ArrayList<>();
    private char mark;
    private String evidence = "decimal-mark";
    private int witnesses;
    private boolean noThousands;

    /** What is known of the numbers like 1.234, or of those like 1,234. */
    private static final class Doubt {
        private @Nullable Row first;
        private String text = "";
        private int count;
        private final BitSet stations = new BitSet();

        /** A program that writes 951 would write 1.02, so beside it 1.020 is a thousand and twenty. */
        private boolean finalZero;

        /** The times that a neighbouring number in no doubt was nearer to the one reading, and to the other. */
        private int asThousands;

        private int asDecimals;
    }

    /** A station's latest flow, and a count of those that were in no doubt. */
    private static final class Neighbour {
        private double size;
        private @Nullable Doubt doubt;
        private int plain;
    }

    /** Starts on a file whose cells are separated by the given character. */
    DecimalMark(Options options, char delimiter) {
        this.delimiter = delimiter;
        mark = switch (Keys.choice(options, Keys.DECIMAL_MARK, "point", "comma", ".", ",")) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> UNKNOWN;
        };
        witnesses = mark == UNKNOWN ? 0 : ENOUGH;
    }

    /** Notes that the format does not group thousands, so a mark is decimal unless the file shows otherwise. */
    void expectNoThousands() {
        noThousands = true;
    }

    boolean isSettled() {
        return witnesses >= ENOUGH;
    }

    /** Whether a character is the decimal mark, beyond doubt. */
    boolean is(char character) {
        return mark == character && isSettled();
    }

    /**
     * Takes a number that shows the mark.
     *
     * @param proof whether it also has groups of thousands, which nobody types by mistake
     */
    void learn(char shown, boolean proof, String text, Row row) {
        if (mark == UNKNOWN) {
            mark = shown;
            evidence = Row.quoted(text) + " on line " + row.line();
        } else if (mark != shown) {
            throw row.error(Row.quoted(text) + " needs a decimal " + (shown == '.' ? "point" : "comma") + ", but "
                    + evidence + " has a " + (mark == '.' ? "point" : "comma") + "; correct one of them");
        }
        witnesses = proof ? ENOUGH : Math.min(ENOUGH, witnesses + 1);
    }

    /** Takes a number such as 1,234, whose size is read as if the mark were decimal. */
    void doubt(char written, double size, String text, Row row, Series station) {
        Doubt doubt = written == '.' ? points : commas;
        if (doubt.count++ == 0) {
            doubt.first = row;
            doubt.text = text;
        }
        doubt.stations.set(station.index());
        doubt.finalZero |= text.endsWith("0");
        follow(station, size, doubt);
    }

    /** Takes a number whose size is in no doubt. */
    void see(double size, Series station) {
        if (size > 0 && !isSettled()) {
            follow(station, size, null);
        }
    }

    /**
     * Decides the mark once every number has been seen.
     *
     * @return whether the numbers must be read again, because some turned out to be thousands
     */
    boolean settle() {
        if (mark == UNKNOWN) {
            mark = likelyMark();
        } else if (!isSettled()) {
            Doubt same = mark == '.' ? points : commas;
            Doubt other = mark == '.' ? commas : points;
            if (looksGrouped(same) && same.finalZero) {
                throw refusal(same);
            }
            boolean usual = mark == '.' && delimiter == Numbers.POINT_EXPECTED;
            if (other.count > witnesses && !usual && !looksGrouped(other)) {
                throw refusal(other);
            }
        }
        witnesses = ENOUGH;
        return (mark == '.' ? commas : points).count > 0;
    }

    private void follow(Series station, double size, @Nullable Doubt doubt) {
        while (previous.size() <= station.index()) {
            previous.add(new Neighbour());
        }
        Neighbour last = previous.get(station.index());
        Doubt either = doubt == null ? last.doubt : doubt;
        if (either != null && last.size > 0 && (doubt == null || last.doubt == null)) {
            double ratio = doubt == null ? size / last.size : last.size / size;
            if (ratio * ratio > THOUSAND) {
                either.asThousands++;
            } else {
                either.asDecimals++;
            }
        }
        last.size = size;
        last.doubt = doubt;
        last.plain += doubt == null ? 1 : 0;
    }

    private char likelyMark() {
        if (commas.count == 0 && (points.count == 0 || delimiter == Numbers.POINT_EXPECTED)) {
            return '.';
        }
        boolean commaGroups = looksGrouped(commas) && commas.finalZero;
        if (commaGroups != (looksGrouped(points) && points.finalZero)) {
            return commaGroups ? '.' : ',';
        }
        Doubt only = commas.count == 0 ? points : commas;
        if (commas.count == 0 || points.count == 0) {
            boolean usual = commas.count == 0 && delimiter != ';';
            if (noThousands || (usual && only.asDecimals >= 9 * only.asThousands)) {
                return commas.count == 0 ? '.' : ',';
            }
        }
        throw refusal(only);
    }

    /** Whether enough numbers in no doubt stand beside these, and nine in ten neighbours make them thousands. */
    private boolean looksGrouped(Doubt doubt) {
        int plain = doubt.stations.stream()
                .map(station -> previous.get(station).plain)
                .sum();
        return plain >= Math.min(ENOUGH, doubt.count) && doubt.asThousands > 9 * doubt.asDecimals;
    }

    private InputException refusal(Doubt doubt) {
        return Objects.requireNonNull(doubt.first)
                .error(Row.quoted(doubt.text) + " could be a decimal or thousands, and "
                        + (mark == UNKNOWN
                                ? "no number in the file settles it; "
                                : evidence + " is too little to settle it; correct that, or ")
                        + "set decimal-mark to point or comma");
    }
}
