package org.limitset.plugins.readers.internal.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;

/** The options of the readers, which are keys under {@code data} in a study. */
public final class Keys {
    public static final Option<String> DATE_FORMAT = Option.text(
            "date-format", "auto", "day-first, month-first, or a pattern that shows the order, such as dd/mm/yy");
    public static final Option<String> DECIMAL_MARK = Option.text("decimal-mark", "auto", "point or comma");
    public static final Option<List<String>> MISSING_VALUES = Option.texts(
            "missing-values", List.of(), "what marks a missing flow, besides empty cells, NA, NaN, -999 and -9999");
    public static final Option<String> SUB_DAILY =
            Option.text("sub-daily", "refuse", "refuse, or take each day's mean or max, where a day has several flows");
    public static final Option<String> UNIT = Option.text("unit", "", "the unit of the flows whose file states none");
    public static final Option<List<String>> COLUMNS =
            Option.texts("columns", List.of(), "the columns that hold flows, by heading or by number from 1");
    public static final Option<List<String>> KNOWN_STATIONS = Option.texts(
            "known-stations", List.of(), "headings and file names that are stations, whatever they look like");
    public static final Option<String> DATE_COLUMN =
            Option.text("date-column", "auto", "the column of dates, or none to take each row as an undated event");
    public static final Option<String> STATION_COLUMN =
            Option.text("station-column", "auto", "the column of station names in a long table, or none");
    public static final Option<List<String>> PARAMETER = Option.texts(
            "parameter", List.of(), "what marks the rows of flows, in a long table's column of parameters");
    public static final Option<Integer> HEADER_LINE =
            Option.integer("header-line", 0, 0, 1000, "the line that holds the headings; 0 to find it");
    public static final Option<String> DELIMITER =
            Option.text("delimiter", "auto", "comma, semicolon, tab, space, or any one character");
    public static final Option<List<String>> SHEET =
            Option.texts("sheet", List.of(), "the sheets of a workbook to read, by name or by number from 1, or all");

    private Keys() {}

    /** Returns the options that every reader has, and some more. */
    public static List<Option<?>> common(Option<?>... more) {
        return Stream.concat(Stream.of(DATE_FORMAT, DECIMAL_MARK, MISSING_VALUES, SUB_DAILY, UNIT), Stream.of(more))
                .toList();
    }

    /** Returns the options that every reader of general tables has, and some more. */
    public static List<Option<?>> ofTables(Option<?>... more) {
        return Stream.concat(
                        common(COLUMNS, KNOWN_STATIONS, DATE_COLUMN, STATION_COLUMN, PARAMETER).stream(),
                        Stream.of(more))
                .toList();
    }

    /** Returns an option's value, in lower case, after checking that it is its default or one of these. */
    public static String choice(Options options, Option<String> option, String... others) {
        List<String> known = Stream.concat(Stream.of(option.defaultValue()), Stream.of(others))
                .toList();
        String value = options.get(option).toLowerCase(Locale.ROOT);
        if (!known.contains(value)) {
            throw InputException.unknown(option.name(), value, known);
        }
        return value;
    }

    /** Returns the position of the name that an option gives, in any letter case or as a number from 1. */
    public static int position(String kind, String given, List<String> names) {
        int exact = names.indexOf(given);
        if (exact >= 0) {
            return exact;
        }
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(given))
                .findFirst()
                .orElseGet(() -> {
                    int number = given.matches("[1-9]\\d{0,4}") ? Integer.parseInt(given) : Integer.MAX_VALUE;
                    if (number > names.size()) {
                        throw InputException.unknown(kind, given, names);
                    }
                    return number - 1;
                });
    }

    /**
     * Returns the positions of the names that an option lists, once each. A command line cannot tell the comma in a name
     * from one between names, so what is no name as it stands is joined to its neighbour, or split.
     *
     * @param plain reduces what was given to the form of the names
     */
    public static List<Integer> positions(
            String kind, List<String> given, List<String> names, UnaryOperator<String> plain) {
        Predicate<String> isName = text -> names.stream().anyMatch(plain.apply(text)::equalsIgnoreCase);
        List<String> pieces = given.stream()
                .flatMap(item -> isName.test(item) ? Stream.of(item) : Stream.of(item.split(",", -1)))
                .toList();
        Set<Integer> positions = new LinkedHashSet<>();
        int end;
        for (int start = 0; start < pieces.size(); start = end) {
            int from = start;
            IntFunction<String> joined = to -> Row.trim(String.join(",", pieces.subList(from, to)));
            end = IntStream.rangeClosed(start + 1, Math.min(start + 4, pieces.size()))
                    .filter(to -> isName.test(joined.apply(to)))
                    .findFirst()
                    .orElse(start + 1);
            positions.add(position(kind, plain.apply(joined.apply(end)), names));
        }
        return List.copyOf(positions);
    }
}
