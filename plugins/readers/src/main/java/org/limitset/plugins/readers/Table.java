package org.limitset.plugins.readers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Options;
import org.limitset.api.internal.Units;

/** Reads the rows of a wide, a long or a one-station table. */
final class Table {
    private final Rows rows;
    private final Top top;
    private final Layout layout;
    private final DateColumns dates;
    private final Observations observations;
    private final int[] columns;
    private final String[] units;
    private final List<Series> wide = new ArrayList<>();
    private final Map<String, Series> byCell = new HashMap<>();
    private final Map<String, String> unitSpellings = new HashMap<>();
    private boolean started;
    private @Nullable Row footer;
    private @Nullable Row firstShort;
    private @Nullable Row firstCommented;

    /** Learns the layout from the first rows. */
    Table(Rows rows, Options options, Observations observations) {
        this.rows = rows;
        this.observations = observations;
        top = new Top(rows, options, observations::isMissingWord);
        layout = new Layout(top, options, observations);
        dates = layout.dates();
        columns = layout.flows().stream().mapToInt(Column::index).toArray();
        units = layout.flows().stream().map(column -> column.heading().unit()).toArray(String[]::new);
    }

    boolean isDated() {
        return dates.isDated();
    }

    /** Reads every row. A lone column of flows under a heading such as "discharge" gets the given name. */
    void read(String name) {
        for (int j = 0; j < columns.length && layout.stationColumn() < 0; j++) {
            wide.add(observations.station(
                    layout.isGeneric() ? name : layout.flows().get(j).name()));
        }
        top.body().forEach(this::read);
        top.comments().forEach(this::skip);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.comment()) {
                skip(row);
            } else {
                read(row);
            }
        }
        if (footer != null) {
            observations.warn("line " + footer.line() + " and any after it have no date, and are taken for a footer");
        }
        if (firstCommented != null) {
            observations.warn(
                    "line " + firstCommented.line()
                            + " is the first with flows that starts with #, and such lines are left out; put a name that starts with # in quotes");
        }
        if (firstShort != null) {
            observations.warn(
                    "line " + firstShort.line()
                            + " is the first with fewer cells than the header; the flows that such lines lack are taken to be the last, and missing");
        }
    }

    private void read(Row row) {
        String date = dates.date(row);
        if ((date.isEmpty() || !DateParts.isDigit(date.charAt(0))) && isAside(row, date)) {
            return;
        }
        if (footer != null) {
            observations.time(dates.date(footer), footer);
        }
        checkWidth(row);
        int time = dates.isDated() ? observations.time(dates.dateAndTime(row), row) : observations.nextEvent();
        for (int j = 0; j < columns.length; j++) {
            Series station = wide.isEmpty() ? stationOf(row) : wide.get(j);
            if (!started || wide.isEmpty()) {
                station.stateUnit(units[j], row);
            }
            if (layout.unitColumn() >= 0) {
                station.stateUnit(unitSpellings.computeIfAbsent(row.cell(layout.unitColumn()), Units::spell), row);
            }
            observations.add(station, time, observations.flow(row, columns[j], station), row);
        }
        started = true;
    }

    private void skip(Row comment) {
        if (firstCommented == null
                && comment.cells().size() == layout.width()
                && Numbers.isNumber(comment.cell(columns[columns.length - 1]))) {
            firstCommented = comment;
        }
    }

    /** Whether a row is no data: units, a note, the header again, or what may prove to be a footer. */
    private boolean isAside(Row row, String date) {
        if (dates.isDated() ? DateParts.isDate(date) : isFlow(row.cell(columns[0]))) {
            return isHeaderAgain(row) && !row.hasNumber();
        }
        if (!started && row.isUnits()) {
            Arrays.setAll(units, j -> Units.find(row.cell(columns[j])).orElse(units[j]));
            return true;
        }
        if (isNote(row) || isHeaderAgain(row) || (row.isRule() && (dates.isDated() || !started))) {
            return true;
        }
        if (isFaultyData(row, date)) {
            return false;
        }
        if (!started) {
            observations.warn("line " + row.line() + " holds no flows, and is taken for part of the header");
        } else if (footer == null) {
            footer = row;
        }
        return true;
    }

    /** Without dates to tell them by, a note needs several words, or it could be a flow that was mistyped. */
    private boolean isNote(Row row) {
        String text = row.cell(0);
        return row.filled() == 1
                && layout.width() > 1
                && !text.isEmpty()
                && !Numbers.isNumber(text)
                && !Character.isDigit(text.charAt(0))
                && (dates.isDated() || text.contains(" "));
    }

    /** Whether a row that does not start as data do must be read as data all the same, so that its fault is named. */
    private boolean isFaultyData(Row row, String date) {
        if (!dates.isDated()) {
            return started || row.hasNumber() || observations.isMissingWord(row.cell(columns[0]));
        }
        if (footer != null || !row.hasNumber()) {
            return false;
        }
        // Above the data, only a label such as "station" or "area" excuses a row of numbers. Below, any word does.
        Heading label = Heading.of(date);
        return started
                ? observations.isMissingWord(date) || Numbers.hasDigit(date)
                : !label.is(Heading.Kind.STATION) && !label.is(Heading.Kind.OTHER_QUANTITY);
    }

    private boolean isFlow(String cell) {
        return (!cell.isEmpty() && DateParts.isDigit(cell.charAt(0))) || (started && observations.isMissingWord(cell));
    }

    private boolean isHeaderAgain(Row row) {
        return top.header().filter(header -> header.cells().equals(row.cells())).isPresent();
    }

    private void checkWidth(Row row) {
        int cells = row.cells().size();
        if (cells > layout.width() && row.width() > layout.width()) {
            throw row.error("there are " + row.width() + " cells but " + layout.width() + " headings; correct the line,"
                    + " put numbers with commas in quotes, or set delimiter or header-line");
        }
        if (cells < layout.width()
                && firstShort == null
                && columns.length > 1
                && rows.isDelimited()
                && cells <= Arrays.stream(columns).max().orElse(0)) {
            firstShort = row;
        }
    }

    private Series stationOf(Row row) {
        String cell = row.cell(layout.stationColumn());
        if (cell.isEmpty()) {
            throw row.error("the station is missing; name it, or set station-column");
        }
        Series station = byCell.get(cell);
        if (station == null) {
            station = observations.station(Heading.name(cell));
            byCell.put(cell, station);
        }
        return station;
    }

    /** Returns the name that a file gives its one station. */
    static String nameOf(Path file) {
        return Heading.name(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", ""));
    }
}
