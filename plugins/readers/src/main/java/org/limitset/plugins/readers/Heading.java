package org.limitset.plugins.readers;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limitset.api.internal.Units;

/**
 * What the top of a column says.
 *
 * @param name the heading without its unit
 * @param unit the unit's usual spelling, or an empty text
 */
record Heading(String name, String unit) {
    static final Heading NONE = new Heading("", "");

    private static final Pattern BRACKETED_UNIT = Pattern.compile("(.*?)[ _,]?[(\\[]([^(\\[]*)[)\\]]");
    private static final Pattern TRAILING_UNIT = Pattern.compile(
            "(?i)(.+?)(?:,? in |, | |_|\\.)(m\\^?[3³].{1,7}|ft\\^?[3³].{1,7}|cfs|cms|cumecs?|cusecs?|l/s|mm/d(?:ay)?)");
    private static final int LONGEST = 200;

    /** The kinds of column that a heading can name, in the languages of the larger archives. */
    enum Kind {
        DATE(
                "(obs|start|sample|measurement)? ?date ?(time|utc|local|stamp|[dmy ]{6,})?s?|datum( ?(zeit|uhrzeit))?|time ?stamp|fecha|dato|yyyy ?mm ?dd"),
        YEAR("year|yr|yyyy|jahr|ann[eé]e|año|anno"),
        MONTH("month|mon|mnth|mm|monat|mois|mes|mese"),
        DAY("day|dd|tag|jour|d[ií]a|giorno"),
        DAY_OF_YEAR("doy|yday|day of year|julian day"),
        HOUR("hour|hr|hh|stunde"),
        COUNTER("time|event|index|row|week|weekday|water ?year|unnamed 0"),
        STATION(
                "(station|site|gauge|gage|stn|location|pegel|messstelle|estaci[oó]n)s? ?(id|no|nr|num|number|code|ref|name)?|code station|id|name|river"),
        UNIT("units?|unit name|einheit|unit of measure"),
        FLOW(
                "((daily|mean|gauged|observed|obs|river|stream) ?){0,3}(flows?|discharge|q|runoff|values?|val|obs|observed|gdf|abfluss|durchfluss|wert|mean|mittelwert|messwert|d[eé]bit|valeur|caudal|valor|portata)( ?(obs|mean|daily|value|rate|vol))?"),
        FLAG(
                "(.* )?(flags?|quality|qualifiers?|qual|qc|qcode|comments?|remarks?|notes?|status|symbol|grade|approval|completeness|bemerkung|prüfstatus)( code)?|.+ cd"),
        OTHER_QUANTITY(
                "stage|(water )?level|(gauge|gage) height|(water |air )?temp(erature)?|precip(itation)?|rain(fall)?|lat(itude)?|lon(g|gitude)?|area|wasserstand|m(in|ax)(imum)?");

        private final Pattern words;

        Kind(String words) {
            this.words = Pattern.compile(words);
        }
    }

    static Heading of(String cell) {
        String text = name(cell);
        for (Pattern form : List.of(BRACKETED_UNIT, TRAILING_UNIT)) {
            Matcher parts = form.matcher(text);
            Optional<String> unit =
                    text.length() <= LONGEST && parts.matches() ? Units.find(parts.group(2)) : Optional.empty();
            if (unit.isPresent()) {
                return new Heading(Row.trim(parts.group(1)), unit.get());
            }
        }
        Optional<String> onlyUnit = text.contains("/") ? Units.find(text) : Optional.empty();
        return onlyUnit.map(unit -> new Heading("", unit)).orElse(new Heading(text, ""));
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

    boolean is(Kind kind) {
        return name.length() <= LONGEST && kind.words.matcher(words()).matches();
    }

    /** Returns the name in lower case, with single spaces for whatever is between its words. */
    private String words() {
        StringBuilder words = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                words.append(c);
            } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
                words.append(' ');
            }
        }
        return words.toString().strip();
    }
}
