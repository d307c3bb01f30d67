package org.limitset.plugins.readers.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * What the top of a column says.
 *
 * @param name the heading without its unit
 * @param unit the unit's usual spelling, or an empty text
 * @param words the name's words, but for those in brackets
 */
record Heading(String name, String unit, String words) {
    static final Heading NONE = new Heading("", "");

    private static final Pattern BRACKETED_UNIT = Pattern.compile("(.*?)[ _,]?[(\\[（](?:[ie]n )?([^(\\[（]*)[)\\]）]");
    private static final Pattern TRAILING_UNIT = Pattern.compile(
            "(?i)(.+?)(?:,? [ie]n |, | |_|\\.)"
                    + "([mм]\\^?[3³].{1,7}|(?<=in )c?m|ft\\^?[3³].{1,7}|cfs|cms|cumecs?|cusecs?|l/s|m[ml]/d(?:ay)?|ml_?d(?:ay)?|cubic .{9,18})");

    private static final Pattern PEAK = Words.pattern("""
            \\b(peak va|annual|yearly|instantaneous|peaks?|floods?|q?peak|[aq]?max(imum|ima|imal|imo)?|ams?|hq|qix\\w*|jahres(höchst|maxim)\\w+
            |scheitel\\w*|crue|pointe|annuel)\\b""");

    Heading(String name, String unit) {
        this(name, unit, Words.of(name, false));
    }

    static Heading of(String cell) {
        String text = name(cell);
        for (Pattern form : List.of(BRACKETED_UNIT, TRAILING_UNIT)) {
            Matcher parts = form.matcher(text);
            Optional<String> unit =
                    text.length() <= Words.LONGEST && parts.matches() ? Units.find(parts.group(2)) : Optional.empty();
            if (unit.isPresent()) {
                return new Heading(Row.trim(parts.group(1)), unit.get());
            }
        }
        Optional<String> onlyUnit = text.contains("/") ? Units.find(text) : Optional.empty();
        return onlyUnit.map(unit -> new Heading("", unit)).orElseGet(() -> new Heading(text, ""));
    }

    /** Returns a station's name without single quotes, or the apostrophe that keeps =, +, - or @ text in a spreadsheet. */
    static String name(String cell) {
        String name = Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\n', ' ');
        if (name.length() > 2
                && "'‘“".indexOf(name.charAt(0)) >= 0
                && "'’”".indexOf(name.charAt(name.length() - 1)) >= 0) {
            return name.substring(1, name.length() - 1);
        }
        return name.length() > 1 && name.charAt(0) == '\'' && "=+-@".indexOf(name.charAt(1)) >= 0
                ? name.substring(1)
                : name;
    }

    /** Returns this heading as a table of peaks means it, where "annual maximum" is just the flow. */
    Heading ofPeaks() {
        Heading flow = new Heading(name, unit, Words.of(PEAK.matcher(words).replaceAll("flow")));
        return !flow.equals(this) && flow.quantity() == Quantity.FLOW ? flow : this;
    }

    boolean is(Kind... kinds) {
        return Stream.of(kinds).anyMatch(kind -> kind.matches(words));
    }

    boolean namesStation() {
        return is(Kind.STATION_NUMBER, Kind.STATION_ID, Kind.STATION, Kind.STATION_NAME, Kind.LABEL);
    }

    Quantity quantity() {
        return Quantity.of(this);
    }
}
