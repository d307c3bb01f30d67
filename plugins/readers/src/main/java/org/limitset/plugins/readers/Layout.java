package org.limitset.plugins.readers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.plugins.readers.Heading.Kind;

/** The role of each column of a table, from the options, the headings and the first rows of data. */
final class Layout {
    private static final int NONE = -1;

    private final List<Heading> headings = new ArrayList<>();
    private final List<Row> sample;
    private final Row header;
    private final Observations observations;

    /** The columns that have no role yet. In the end they are the columns of flows. */
    private final List<Integer> free = new ArrayList<>();

    private final List<Integer> date;
    private final int time;
    private final int unit;
    private final int station;

    Layout(Top top, Options options, Observations observations) {
        this.observations = observations;
        sample = top.sample();
        if (sample.isEmpty()) {
            throw new InputException("there are no rows of flows; check the file, or set delimiter and header-line");
        }
        header = top.header().orElse(new Row(sample.get(0).line(), List.of(), false, new BitSet()));
        header.cells().subList(0, header.width()).forEach(cell -> headings.add(Heading.of(cell)));
        nameEveryColumn(top);
        List<Integer> chosen = options.get(Keys.COLUMNS).stream()
                .map(this::position)
                .distinct()
                .toList();
        free.removeAll(chosen);
        List<Integer> dates = dateColumns(options.get(Keys.DATE_COLUMN), top.dateColumn());
        date = options.get(Keys.DATE_COLUMN).equalsIgnoreCase("none") ? List.of() : dates;
        time = take(column -> all(column, cell -> DateParts.minuteOf(cell) >= 0 || cell.equals("--:--"))
                || (is(column, Kind.HOUR) && !dates.isEmpty() && all(column, cell -> cell.matches("[01]?\\d|2[0-4]"))));
        unit = take(column -> is(column, Kind.UNIT) && isText(column));
        free.removeIf(
                column -> all(column, cell -> !Numbers.isNumber(cell) && DateParts.isDate(cell)) || isRowName(column));
        station = stationColumn(options.get(Keys.STATION_COLUMN), chosen.size());
        if (chosen.isEmpty()) {
            keepFlows();
        } else {
            free.clear();
            free.addAll(chosen);
        }
        checkFlows(top.header().isPresent());
    }

    int width() {
        return headings.size();
    }

    boolean isDated() {
        return !date.isEmpty();
    }

    /** Returns the text of a row's date, or an empty text if the table is undated. */
    String date(Row row) {
        if (date.size() < 3) {
            return date.isEmpty() ? "" : row.cell(date.get(0));
        }
        return row.cell(date.get(0)) + "-" + row.cell(date.get(1)) + "-" + row.cell(date.get(2));
    }

    /** Returns the text of a row's date, with its time of day if that has a column of its own. */
    String dateAndTime(Row row) {
        String clock = row.cell(time);
        return clock.isEmpty() || clock.startsWith("--")
                ? date(row)
                : date(row) + " " + clock + (clock.contains(":") ? "" : ":00");
    }

    /** Returns the column of station names, or -1 if the table is not long. */
    int stationColumn() {
        return station;
    }

    /** Returns the column of units, or -1. */
    int unitColumn() {
        return unit;
    }

    int[] flowColumns() {
        return free.stream().mapToInt(column -> column).toArray();
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    /** Whether the one column of flows has a heading such as "discharge", which names no station. */
    boolean isGeneric() {
        Heading only = heading(free.get(0));
        return free.size() == 1 && (only.name().isEmpty() || only.is(Kind.FLOW));
    }

    /** R leaves out the heading of its row names, so that its header is one cell short. */
    private void nameEveryColumn(Top top) {
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        boolean namesDates = headings.stream().anyMatch(heading -> heading.is(Kind.DATE));
        boolean oneShort = top.header().isPresent()
                && width == headings.size() + 1
                && header.cells().size() == headings.size();
        boolean rowNames = top.dateColumn() == 0
                ? !namesDates && !is(0, Kind.DAY) && !is(0, Kind.COUNTER) && hasDecimalPoint()
                : counts(0) || (top.dateColumn() == 1 && is(0, Kind.DATE));
        if (oneShort && rowNames) {
            headings.add(0, new Heading("", ""));
        }
        while (headings.size()
                < Math.min(width, top.header().isPresent() ? header.cells().size() : width)) {
            headings.add(new Heading("", ""));
        }
        IntStream.range(0, headings.size()).forEach(free::add);
    }

    /** Without a decimal point anywhere, the extra cell could be the decimals after an unquoted comma. */
    private boolean hasDecimalPoint() {
        return sample.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.contains(".") && Numbers.isNumber(cell));
    }

    private List<Integer> dateColumns(String option, int byContent) {
        if (!option.equalsIgnoreCase("auto") && !option.equalsIgnoreCase("none")) {
            return List.of(take(position(option)));
        }
        if (byContent >= 0) {
            return List.of(take(byContent));
        }
        int named = take(column -> is(column, Kind.DATE)
                || (column <= 1 && all(column, cell -> cell.matches("(1[89]|20)\\d\\d[01]\\d[0-3]\\d"))));
        if (named != NONE) {
            return List.of(named);
        }
        if (Stream.of(Kind.YEAR, Kind.MONTH).anyMatch(kind -> free.stream().noneMatch(column -> is(column, kind)))) {
            return List.of();
        }
        List<Integer> parts = Stream.of(Kind.YEAR, Kind.MONTH, Kind.DAY)
                .map(kind -> take(column -> is(column, kind)))
                .toList();
        if (parts.contains(NONE) && !option.equalsIgnoreCase("none")) {
            throw header.error(
                    "there are columns for the year and the month but not the day. " + TimeStep.notDaily("monthly"));
        }
        return parts;
    }

    private boolean isRowName(int column) {
        String name = heading(column).name();
        if (name.isEmpty()) {
            return (column == 0 && header.width() > 0)
                    || sample.stream().allMatch(row -> row.cell(column).isEmpty());
        }
        return column == 0
                && name.matches("(?i)x|id|no\\.?|nr\\.?|n|#|\\.\\.\\.1")
                && counts(column)
                && (isDated() ? !datesRepeat() : sample.size() >= 10);
    }

    private int stationColumn(String option, int chosen) {
        if (option.equalsIgnoreCase("none")) {
            return NONE;
        }
        if (!option.equalsIgnoreCase("auto")) {
            return take(position(option));
        }
        List<Integer> candidates =
                free.stream().filter(column -> !is(column, Kind.FLAG)).toList();
        if (candidates.size() + chosen < 2 || !isDated()) {
            return NONE;
        }
        List<Integer> named = candidates.stream()
                .filter(column -> is(column, Kind.STATION) && (isText(column) || hasStationNumbers(column)))
                .sorted(Comparator.comparing(column -> heading(column).name().matches("(?i).*name|river")))
                .toList();
        if (!named.isEmpty()) {
            free.removeAll(named);
            return named.get(0);
        }
        int first = candidates.isEmpty() ? NONE : candidates.get(0);
        boolean isLong = candidates.size() == 2
                && (isText(first)
                        ? datesRepeat()
                                || is(candidates.get(1), Kind.FLOW)
                                || heading(first).name().isEmpty()
                        : hasStationNumbers(first)
                                && is(candidates.get(1), Kind.FLOW)
                                && (datesRepeat() || distinct(row -> row.cell(first)) == 1));
        return isLong ? take(first) : NONE;
    }

    /** Leaves out what is known not to be a flow. Any other column is read, and text in it is an error. */
    private void keepFlows() {
        free.removeIf(column -> is(column, Kind.FLAG) && !hasDecimals(column) && !all(column, Numbers::isNumber));
        boolean namesFlows = free.stream().anyMatch(column -> is(column, Kind.FLOW));
        boolean ownEvents = width() > 3
                && heading(width() - 2).name().equals("radius")
                && heading(width() - 1).name().equals("threshold");
        List<Integer> others = free.stream()
                .filter(column -> isCounter(column)
                        || (is(column, Kind.FLAG) && !hasDecimals(column))
                        || (namesFlows && is(column, Kind.OTHER_QUANTITY))
                        || (ownEvents && column >= width() - 2)
                        || (station != NONE && (namesFlows ? !is(column, Kind.FLOW) : isText(column))))
                .toList();
        free.removeAll(others);
        if (!others.isEmpty() && station == NONE) {
            observations.warn(
                    "not taken for stations: " + names(others) + "; to read other columns, list them under columns");
        }
    }

    private boolean isCounter(int column) {
        return is(column, Kind.COUNTER)
                || (Stream.of(Kind.YEAR, Kind.MONTH, Kind.DAY).anyMatch(kind -> is(column, kind))
                        && !hasDecimals(column));
    }

    private void checkFlows(boolean hasHeader) {
        if (free.isEmpty()) {
            throw header.error("there is no column of flows; name one under columns, or set delimiter");
        }
        if (station != NONE && (free.size() > 1 || !isDated())) {
            throw header.error(
                    isDated()
                            ? "a long table has one column of flows, but it could be any of " + names(free)
                                    + "; name it under columns"
                            : "a long table needs dates; set date-column");
        }
        if (!hasHeader && (free.size() > 1 || !isDated())) {
            throw header.error("the data start here, with no header above them to name the stations; add one, or set"
                    + " header-line if this is the header");
        }
        Set<String> seen = new HashSet<>();
        for (int column : free) {
            String name = heading(column).name();
            if (name.isEmpty() && free.size() > 1) {
                throw header.error(
                        "column " + (column + 1) + " has no heading; name it, or list the others under columns");
            }
            if (!seen.add(name)) {
                throw header.error("two columns are both named " + Row.quoted(name)
                        + "; rename one, or set header-line or columns");
            }
        }
    }

    private String names(List<Integer> columns) {
        return columns.stream()
                .limit(10)
                .map(column -> Row.quoted(heading(column).name()))
                .collect(Collectors.joining(", "));
    }

    private int position(String given) {
        return Keys.position(
                "column",
                Heading.of(given).name(),
                headings.stream().map(Heading::name).toList());
    }

    private int take(Predicate<Integer> test) {
        return take(free.stream().filter(test).findFirst().orElse(NONE));
    }

    private int take(int column) {
        free.remove(Integer.valueOf(column));
        return column;
    }

    private boolean is(int column, Kind kind) {
        return column < headings.size() && heading(column).is(kind);
    }

    /** Whether a column has something in it, and all of that passes a test. */
    private boolean all(int column, Predicate<String> test) {
        List<String> cells = sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(test);
    }

    private boolean isText(int column) {
        return sample.stream()
                        .map(row -> row.cell(column))
                        .anyMatch(cell -> !Numbers.isNumber(cell) && !observations.isMissingWord(cell))
                && !hasDecimals(column);
    }

    private boolean hasDecimals(int column) {
        return sample.stream()
                .map(row -> row.cell(column))
                .anyMatch(cell -> Numbers.isNumber(cell) && (cell.contains(".") || cell.contains(",")));
    }

    /** Whether a column could hold station numbers: the same in neighbouring rows, or different on one date. */
    private boolean hasStationNumbers(int column) {
        return all(column, Numbers::isNumber)
                && (datesRepeat()
                        || 2 * distinct(row -> row.cell(column)) <= sample.size() + 1
                        || (!hasDecimals(column) && free.stream().anyMatch(other -> is(other, Kind.FLOW))));
    }

    private boolean counts(int column) {
        String first = sample.get(0).cell(column);
        return (first.equals("0") || first.equals("1"))
                && IntStream.range(0, sample.size())
                        .allMatch(
                                i -> sample.get(i).cell(column).equals(Integer.toString(Integer.parseInt(first) + i)));
    }

    private boolean datesRepeat() {
        return isDated() && distinct(this::dateAndTime) < sample.size();
    }

    private long distinct(Function<Row, String> text) {
        return sample.stream().map(text).distinct().count();
    }
}
