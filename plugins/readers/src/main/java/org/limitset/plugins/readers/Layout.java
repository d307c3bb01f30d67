package org.limitset.plugins.readers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.plugins.readers.Heading.Kind;

/** The role of each column of a table, from the options, the headings and the first rows of data. */
final class Layout {
    /** Fewer rows than this could count 1, 2, 3 by chance. */
    private static final int CONVINCING_COUNT = 10;

    private final Top top;
    private final Observations observations;
    private final List<Column> columns;

    /** The columns that have no role yet. In the end they are the columns of flows. */
    private final List<Column> free;

    private final DateColumns dates;
    private final boolean datesRepeat;
    private final int unit;
    private final int station;

    Layout(Top top, Options options, Observations observations) {
        this.top = top;
        this.observations = observations;
        List<Row> sample = top.sample();
        if (sample.isEmpty()) {
            throw new InputException("there are no rows of flows; check the file, or set delimiter and header-line");
        }
        columns = Column.of(top);
        List<Column> chosen =
                options.get(Keys.COLUMNS).stream().map(this::column).distinct().toList();
        free = new ArrayList<>(columns);
        free.removeAll(chosen);
        dates = DateColumns.take(free, top, named(options, Keys.DATE_COLUMN), isNone(options, Keys.DATE_COLUMN));
        datesRepeat = dates.isDated()
                && sample.stream().map(dates::dateAndTime).distinct().count() < sample.size();
        unit = take(free.stream()
                .filter(column -> column.is(Kind.UNIT) && isText(column))
                .findFirst());
        free.removeIf(this::isRowName);
        station = isNone(options, Keys.STATION_COLUMN)
                ? -1
                : take(named(options, Keys.STATION_COLUMN).or(() -> findStations(chosen.size())));
        if (chosen.isEmpty()) {
            keepFlows();
        } else {
            free.clear();
            free.addAll(chosen);
        }
        checkFlows();
    }

    int width() {
        return columns.size();
    }

    DateColumns dates() {
        return dates;
    }

    /** Returns the column of station names, or -1 if the table is not long. */
    int stationColumn() {
        return station;
    }

    /** Returns the column of units, or -1. */
    int unitColumn() {
        return unit;
    }

    List<Column> flows() {
        return free;
    }

    /** Whether the one column of flows has a heading such as "discharge", which names no station. */
    boolean isGeneric() {
        return free.size() == 1 && (free.get(0).name().isEmpty() || free.get(0).is(Kind.FLOW));
    }

    private boolean isRowName(Column column) {
        if (column.name().isEmpty()) {
            return (column.index() == 0 && top.header().isPresent()) || column.isEmpty();
        }
        return column.index() == 0
                && column.name().matches("(?i)x|id|no\\.?|nr\\.?|n|#|\\.\\.\\.1")
                && column.counts()
                && (dates.isDated() ? !datesRepeat : column.cells().size() >= CONVINCING_COUNT);
    }

    /** A table is long if a heading says so, or if it has only a column of labels and then one of flows. */
    private Optional<Column> findStations(int chosen) {
        List<Column> candidates =
                free.stream().filter(column -> !column.is(Kind.FLAG)).toList();
        if (candidates.size() + chosen < 2 || !dates.isDated()) {
            return Optional.empty();
        }
        List<Column> named = candidates.stream()
                .filter(column -> column.is(Kind.STATION) && holdsNames(column))
                .sorted(Comparator.comparing(column -> column.name().matches("(?i).*name|river")))
                .toList();
        if (!named.isEmpty() || candidates.size() != 2) {
            free.removeAll(named);
            return named.stream().findFirst();
        }
        Column labels = candidates.get(0);
        boolean beforeFlows = candidates.get(1).is(Kind.FLOW) && !labels.is(Kind.FLOW, Kind.OTHER_QUANTITY);
        boolean oneNumber = labels.cells().size() > 1
                && labels.distinct() == 1
                && labels.cells().get(0).length() >= 4;
        boolean isLong = isText(labels)
                ? datesRepeat || beforeFlows || labels.name().isEmpty()
                : beforeFlows && labels.all(Numbers::isWhole) && (datesRepeat || oneNumber);
        return isLong ? Optional.of(labels) : Optional.empty();
    }

    /** Numbers name stations if they are the same in neighbouring rows, differ on one date, or stand beside the flows. */
    private boolean holdsNames(Column column) {
        if (!column.all(Numbers::isNumber)) {
            return !column.isEmpty() && !column.hasDecimals();
        }
        return datesRepeat
                || 2 * column.distinct() <= column.cells().size() + 1
                || (!column.hasDecimals() && free.stream().anyMatch(other -> other.is(Kind.FLOW)));
    }

    /** Leaves out what is known not to be a flow. Any other column is read, and text in it is an error. */
    private void keepFlows() {
        free.removeIf(column -> column.is(Kind.FLAG) && !column.hasDecimals() && !column.all(Numbers::isNumber));
        boolean namesFlows = free.stream().anyMatch(column -> column.is(Kind.FLOW));
        List<Column> others =
                free.stream().filter(column -> isOther(column, namesFlows)).toList();
        free.removeAll(others);
        if (!others.isEmpty() && station < 0) {
            observations.warn(
                    "not taken for stations: " + names(others) + "; to read other columns, list them under columns");
        }
    }

    private boolean isOther(Column column, boolean namesFlows) {
        if (station >= 0 && (namesFlows ? !column.is(Kind.FLOW) : isText(column))) {
            return true;
        }
        boolean endsOwnEvents = width() > 3
                && column.index() >= width() - 2
                && names(columns.subList(width() - 2, width())).equals("'radius', 'threshold'");
        return endsOwnEvents
                || column.is(Kind.COUNTER)
                || (column.is(Kind.YEAR, Kind.MONTH, Kind.DAY, Kind.DAY_OF_YEAR, Kind.FLAG) && !column.hasDecimals())
                || (namesFlows && column.is(Kind.OTHER_QUANTITY));
    }

    private void checkFlows() {
        if (free.isEmpty()) {
            throw top.error("there is no column of flows; name one under columns, or set delimiter");
        }
        if (station >= 0 && !dates.isDated()) {
            throw top.error("a long table needs dates; set date-column");
        }
        if (station >= 0 && free.size() > 1) {
            throw top.error("a long table has one column of flows, but it could be any of " + names(free)
                    + "; name it under columns");
        }
        if (top.header().isEmpty() && (free.size() > 1 || !dates.isDated())) {
            throw top.error("the data start here, with no header above them to name the stations; add one, or set"
                    + " header-line or delimiter if there is one");
        }
        Set<String> seen = new HashSet<>();
        for (Column column : free) {
            if (column.name().isEmpty() && free.size() > 1) {
                throw top.error("column " + (column.index() + 1)
                        + " has no heading; name it, or list the others under columns");
            }
            if (!seen.add(column.name())) {
                throw top.error("two columns are both named " + Row.quoted(column.name())
                        + "; rename one, or set header-line or columns");
            }
        }
    }

    private boolean isText(Column column) {
        return column.cells().stream().anyMatch(cell -> !Numbers.isNumber(cell) && !observations.isMissingWord(cell))
                && !column.hasDecimals();
    }

    private Optional<Column> named(Options options, Option<String> option) {
        return Optional.of(options.get(option))
                .filter(given -> !given.equalsIgnoreCase("auto") && !isNone(options, option))
                .map(this::column);
    }

    private Column column(String given) {
        return columns.get(Keys.position(
                "column",
                Heading.of(given).name(),
                columns.stream().map(Column::name).toList()));
    }

    private int take(Optional<Column> column) {
        column.ifPresent(free::remove);
        return column.map(Column::index).orElse(-1);
    }

    private static boolean isNone(Options options, Option<String> option) {
        return options.get(option).equalsIgnoreCase("none");
    }

    private static String names(List<Column> columns) {
        return columns.stream()
                .limit(10)
                .map(column -> Row.quoted(column.name()))
                .collect(Collectors.joining(", "));
    }
}
