package org.limitset.plugins.readers.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.internal.NotFlows;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** The role of each column of a table, from the options, the headings and the first rows of data. */
final class Layout {
    /** Fewer rows than this could count 1, 2, 3 by chance. */
    private static final int CONVINCING_COUNT = 10;

    private final Top top;
    private final List<Column> columns;

    /** The columns that have no role yet. */
    private final List<Column> free;

    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> spelt;
    private final DateColumns dates;
    private final Parameters parameters;
    private final int station;
    private int site = -1;
    private final List<Column> flows;
    private final List<Column> setAside = new ArrayList<>();
    private final List<Column> texts = new ArrayList<>();
    private final List<Column> steadyLabels = new ArrayList<>();

    private final boolean peaks;
    private final boolean ignoresDates;

    Layout(Top top, Options options, Dialect dialect, boolean peaks) {
        this.peaks = peaks;
        ignoresDates = isNone(options, Keys.DATE_COLUMN);
        this.top = top;
        if (top.sample().isEmpty()) {
            throw new InputException("there are no rows of flows; check the file, or set delimiter and header-line");
        }
        spelt = options.get(Keys.KNOWN_STATIONS);
        known.addAll(spelt);
        columns = Column.of(top, dialect);
        List<Column> chosen =
                Keys.positions(
                                "column",
                                options.get(Keys.COLUMNS),
                                names(),
                                given -> Heading.of(given).name())
                        .stream()
                        .map(columns::get)
                        .toList();
        free = new ArrayList<>(columns);
        free.removeAll(chosen);
        dates = DateColumns.take(free, top, named(options, Keys.DATE_COLUMN), ignoresDates, peaks);
        List<String> labels = names().stream().skip(1).toList();
        if (!dates.isDated()
                && labels.size() > 4
                && (peaks || isText(columns.get(0)))
                && new Column(0, Heading.NONE, Quantity.UNKNOWN, labels).countsYears()) {
            throw top.error("the years run across the table; transpose it, so that each year has a row");
        }
        if (peaks && !dates.isDated()) {
            throw top.error("peaks need a column of dates or years; head it 'date' or 'year', or set date-column");
        }
        parameters = new Parameters(options, dialect);
        station = takeLabels(options, chosen);
        if (chosen.isEmpty()) {
            FlowColumns found = new FlowColumns(top, free, this::isText, this::isKnown, dates.isDated(), station >= 0);
            flows = found.flows();
            setAside.addAll(found.setAside());
            texts.addAll(found.texts());
        } else {
            flows = chosen;
        }
        checkFlows();
        if (!dates.isDated() && !ignoresDates && chosen.isEmpty()) {
            checkUndated();
        }
        if (station < 0 && flows.size() == 1 && !isNone(options, Keys.STATION_COLUMN)) {
            free.stream().filter(this::couldNameStation).forEach(steadyLabels::add);
        }
    }

    List<Column> columns() {
        return columns;
    }

    /** Whether there are no dates, but a row for each year. */
    boolean isYearly() {
        return !dates.isDated()
                && !ignoresDates
                && DateColumns.years(columns)
                        .filter(years -> years.is(Kind.YEAR, Kind.WATER_YEAR)
                                && years.cells().size() > 1
                                && years.distinct() == years.cells().size())
                        .isPresent();
    }

    int width() {
        return columns.size();
    }

    DateColumns dates() {
        return dates;
    }

    Parameters parameters() {
        return parameters;
    }

    /** Returns the column of station names, or -1 if the table is not long. */
    int stationColumn() {
        return station;
    }

    /** Returns a second column of station numbers, for the wider site of a row that names no station; or -1. */
    int siteColumn() {
        return site;
    }

    List<Column> flows() {
        return flows;
    }

    /** Returns the columns that could have been taken for stations, and were not. */
    List<Column> setAside() {
        return setAside;
    }

    /** Whether the user has said that a name is a station's. */
    boolean isKnown(String name) {
        return known.contains(name);
    }

    boolean areKnownApart(String one, String other) {
        return spelt.contains(one) && spelt.contains(other);
    }

    /** Whether the one column of flows has a heading such as "discharge", which names no station. */
    boolean isGeneric() {
        return flows.size() == 1
                && (flows.get(0).name().isEmpty()
                        || EnumSet.of(Quantity.FLOW, Quantity.VALUE, Quantity.VARIANT)
                                .contains(flows.get(0).quantity()));
    }

    /** Refuses a row that shows a column to be other than the first rows made it seem. */
    void confirm(Row row) {
        for (Column column : texts) {
            if (Numerals.isNumber(row.cell(column.index()))) {
                throw row.error("column " + Row.quoted(column.name()) + " has a number here but words above; list the"
                        + " columns of flows under columns, and words that mark a gap under missing-values");
            }
        }
        for (Column column : steadyLabels) {
            String cell = row.cell(column.index());
            if (!cell.isEmpty() && !cell.equals(column.cells().get(0))) {
                throw row.error("column " + (column.index() + 1) + " changes from "
                        + Row.quoted(column.cells().get(0))
                        + " to " + Row.quoted(cell) + "; set station-column to " + (column.index() + 1)
                        + " if these are stations, or else to none");
            }
        }
    }

    /** Whether a row's cells beyond the header are a note, which an empty cell keeps apart from the table. */
    boolean endsInNote(Row row) {
        return (row.cell(width()).isEmpty() || columns.get(width() - 1).name().isEmpty())
                && top.header().isPresent()
                && flows.get(flows.size() - 1).index() < width() - 1
                && row.cells().stream().skip(width()).noneMatch(Numerals::isNumber);
    }

    /** Takes the columns that say whose and what each row is, and returns that of the stations, or -1. */
    private int takeLabels(Options options, List<Column> chosen) {
        StationColumn search = new StationColumn(
                free, top.sample().stream().map(dates::dateAndTime).toList(), this::isText);
        free.removeIf(column -> isRowName(column, dates.isDated() && search.datesRepeat()));
        Optional<Column> found = named(options, Keys.STATION_COLUMN);
        boolean mayBeLong = dates.isDated() && !isNone(options, Keys.STATION_COLUMN) && free.size() + chosen.size() > 1;
        List<Column> headed = mayBeLong ? search.headed() : List.of();
        headed.stream()
                .skip(1)
                .findFirst()
                .filter(column -> column.is(Kind.STATION_NUMBER, Kind.STATION_ID))
                .ifPresent(column -> site = column.index());
        free.removeAll(headed);
        found = found.or(() -> headed.stream().findFirst());
        if (free.size() + chosen.size() > 1) {
            parameters.take(free, this::isText, found.isPresent());
        }
        if (found.isEmpty() && mayBeLong) {
            found = search.unheaded(chosen);
            found.ifPresent(parameters::watch);
        }
        found.ifPresent(free::remove);
        return found.map(Column::index).orElse(-1);
    }

    private boolean isRowName(Column column, boolean datesRepeat) {
        if (column.name().isEmpty()) {
            return (column.index() == 0 && top.header().isPresent()) || column.isEmpty();
        }
        return column.index() == 0
                && column.name().matches("(?i)x|id|no\\.?|nr\\.?|n|#|\\.\\.\\.1")
                && column.counts()
                && (dates.isDated() ? !datesRepeat : column.cells().size() >= CONVINCING_COUNT);
    }

    /** The first rows of a long table may all be of one station, under a heading that no vocabulary has. */
    private boolean couldNameStation(Column column) {
        return !flows.contains(column)
                && column.distinct() == 1
                && column.cells().size() > 1
                && column.quantity() == Quantity.UNKNOWN
                && !column.is(Kind.FLAG, Kind.YEAR, Kind.COUNTER)
                && column.index() < flows.get(0).index()
                && (isText(column) || column.all(cell -> Numerals.isWhole(cell) && cell.length() >= 4));
    }

    private void checkFlows() {
        if (flows.isEmpty()) {
            throw top.error("there is no column of flows; name one under columns, or set delimiter");
        }
        boolean isLong = station >= 0
                || (isGeneric()
                        && free.stream()
                                .anyMatch(column -> column.heading().namesStation()
                                        && (isText(column)
                                                || column.distinct()
                                                        < column.cells().size())));
        if (!peaks
                && !dates.isDated()
                && !ignoresDates
                && (isLong ? DateColumns.years(columns).isPresent() : flows.size() == 1 && isYearly())) {
            throw NotFlows.peaks("it has years and no dates");
        }
        // A water year such as 1998/99 has the shape of a month.
        if (!peaks
                && !ignoresDates
                && columns.stream().anyMatch(column -> column.index() == top.dateColumn() && column.countsYears())) {
            throw NotFlows.peaks("it has years and no dates");
        }
        if (isLong && !dates.isDated()) {
            throw top.error("a long table needs dates; set date-column");
        }
        if (station >= 0 && flows.size() > 1) {
            throw top.error("a long table has one column of flows, but it could be any of " + Column.names(flows)
                    + "; name it under columns");
        }
        if (top.header().isEmpty() && (flows.size() > 1 || !dates.isDated())) {
            throw top.error("the data start here, with no header above them to name the stations; add one"
                    + (dates.isDated() ? ", or give the number of the one column of flows under columns" : "")
                    + "; if there is a header, set header-line or delimiter");
        }
        Set<String> seen = new HashSet<>();
        for (Column column : flows) {
            if (column.name().isEmpty() && flows.size() > 1) {
                throw top.error("column " + (column.index() + 1)
                        + " has no heading; name it, or list the others under columns");
            }
            if (!seen.add(column.name())) {
                throw top.error("two columns are both named " + Row.quoted(column.name())
                        + "; rename one, or set header-line or columns");
            }
        }
    }

    /** Any block of numbers can be read as events, so one is taken only if nothing in it suggests something else. */
    private void checkUndated() {
        String remedy = "; if each row is one event, set date-column to none";
        if (Stream.of(Kind.MONTH, Kind.DAY).allMatch(kind -> columns.stream().anyMatch(column -> column.is(kind)))) {
            throw top.error("there are columns for the month and the day but none for the year; add one" + remedy);
        }
        if (flows.stream().anyMatch(column -> isKnown(column.name()))) {
            return;
        }
        for (Column column : flows.subList(0, Math.min(2, flows.size() - 1))) {
            if (column.cells().size() >= CONVINCING_COUNT
                    && column.isRegular()
                    && !flows.get(flows.size() - 1).isRegular()) {
                throw top.error(
                        "there are no dates, and column " + Row.quoted(column.name())
                                + " goes by even steps or none, as no river does; set date-column to it if it holds dates, or else list the others under columns");
            }
        }
        Row header = top.header().orElseThrow();
        boolean apart = top.body().stream()
                .takeWhile(row -> !row.hasNumber())
                .anyMatch(row ->
                        !row.isUnits() && !row.isRule() && !row.cells().stream().allMatch(top::isMissing));
        if (!header.spaced().isEmpty()
                && (apart
                        || header.width()
                                > top.sample().stream()
                                        .mapToInt(row -> row.cells().size())
                                        .max()
                                        .orElse(0))) {
            throw top.error(
                    "there are no dates, and this line may be a title rather than the stations' names; set header-line to the line that names them"
                            + remedy);
        }
    }

    private boolean isText(Column column) {
        return column.cells().stream().anyMatch(cell -> !Numerals.isNumber(cell) && !top.isMissing(cell))
                && !column.hasDecimals();
    }

    private Optional<Column> named(Options options, Option<String> option) {
        return Optional.of(options.get(option))
                .filter(given -> !given.equalsIgnoreCase("auto") && !isNone(options, option))
                .map(given ->
                        columns.get(Keys.position("column", Heading.of(given).name(), names())));
    }

    private List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    private static boolean isNone(Options options, Option<String> option) {
        return options.get(option).equalsIgnoreCase("none");
    }
}
