package org.limitset.plugins.readers.internal.table;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** Tells the rows below a header that are no data: units, notes, comments, the header again and a footer. */
final class Asides {
    private final Top top;
    private final Preamble preamble;
    private final Layout layout;
    private final DateColumns dates;
    private final Observations observations;
    private final int[] columns;
    private boolean started;
    private @Nullable Row footer;
    private @Nullable Row firstCommented;

    /** Where another table may begin: at another header, or at a new title above the same one. */
    private @Nullable Row second;

    private @Nullable Row title;
    private @Nullable Row note;
    private String before = "";
    private String latest = "";

    Asides(Top top, Preamble preamble, Layout layout, Observations observations) {
        this.top = top;
        this.preamble = preamble;
        this.layout = layout;
        this.observations = observations;
        dates = layout.dates();
        columns = layout.flows().stream().mapToInt(Column::index).toArray();
    }

    /** Returns whether the next row is no data. Data below what seemed a footer show that to be a faulty row. */
    boolean take(Row row) {
        String date = dates.date(row);
        if (note != null && DateParts.isDate(date) && !isDay(date)) {
            second = note;
            footer = footer == null ? note : footer;
            note = null;
        }
        boolean dated = second == null ? !date.isEmpty() && DateParts.isDigit(date.charAt(0)) : isDay(date);
        if (!dated && (second != null || isAside(row, date))) {
            watch(row);
            return true;
        }
        if (second != null) {
            throw second.error("another table begins here, below the first; give each table its own file");
        }
        if (footer != null) {
            observations.time(dates.date(footer), footer);
        }
        if (note != null && !before.isEmpty() && turnsBack(row)) {
            throw note.error("another table begins here, below the first; give each table its own file");
        }
        before = latest;
        latest = date;
        note = null;
        title = null;
        started = true;
        return false;
    }

    /** Looks at a line that is no data for signs that the rows after it are not of the same table. */
    private void watch(Row aside) {
        refuseSecondStation(aside);
        if (!started || !dates.isDated() || second != null) {
            return;
        }
        if (layout.stationColumn() < 0
                && !aside.comment()
                && aside.filled() == 1
                && !aside.isRule()
                && !preamble.repeats(aside)) {
            note = aside;
        }
        boolean oneStation = layout.isGeneric() && layout.stationColumn() < 0;
        if (isHeaderAgain(aside)) {
            second = oneStation ? title : null;
        } else if (isOtherHeader(aside) || (layout.stationColumn() < 0 && preamble.isContradictedBy(aside))) {
            second = aside;
        } else if (title == null
                && !preamble.isEmpty()
                && !preamble.repeats(aside)
                && !Preamble.isFact(aside)
                && !aside.comment()) {
            title = aside;
        }
        footer = footer == null ? second : footer;
    }

    private static boolean isDay(String text) {
        DateParts parts = DateParts.of(text);
        return parts != null && parts.isDay();
    }

    /** Whether a row goes back into, or to before, the dates that have been read. */
    private boolean turnsBack(Row row) {
        int last = observations.time(latest, row);
        return (long) (last - observations.time(before, row)) * (observations.time(dates.date(row), row) - last) < 0;
    }

    private boolean isOtherHeader(Row row) {
        return row.filled() > 1
                && row.firstDate() < 0
                && !row.isRule()
                && !Preamble.isFact(row)
                && row.cells().stream()
                        .limit(3)
                        .map(Heading::of)
                        .anyMatch(heading -> heading.is(Kind.DATE, Kind.YEAR, Kind.MONTH, Kind.DAY))
                && (!row.comment() || row.width() == layout.width());
    }

    /** Warns of what may have been flows. */
    void report() {
        if (footer != null) {
            observations.warn("line " + footer.line() + " and any after it have no date, and are taken for a footer");
        }
        if (firstCommented != null) {
            observations.warn(
                    "line " + firstCommented.line()
                            + " is the first with flows that starts with #, and such lines are left out; put a name that starts with # in quotes");
        }
    }

    /** Files that were pasted together would otherwise be one station. */
    private void refuseSecondStation(Row aside) {
        Optional<String> first = preamble.station().filter(name -> columns.length == 1 && layout.stationColumn() < 0);
        Optional<String> second =
                first.flatMap(name -> preamble.stationLike(aside)).filter(name -> !name.equals(first.get()));
        if (second.isPresent()) {
            throw aside.error("station " + Row.quoted(second.get()) + " begins here, below "
                    + Row.quoted(first.orElseThrow()) + "; give each station its own file");
        }
    }

    /** Passes over a comment. */
    void skip(Row comment) {
        watch(comment);
        if (firstCommented == null
                && comment.cells().size() == layout.width()
                && Numerals.isNumber(comment.cell(columns[columns.length - 1]))) {
            firstCommented = comment;
        }
    }

    /** Whether a row is no data: units, a note, the header again, or what may prove to be a footer. */
    private boolean isAside(Row row, String date) {
        if (dates.isDated() ? DateParts.isDate(date) : isFlow(row.cell(columns[0]))) {
            return isHeaderAgain(row) && !row.hasNumber();
        }
        if (!started && row.isUnits()) {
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
                && !Numerals.isNumber(text)
                && !Character.isDigit(text.charAt(0))
                && (dates.isDated() || text.contains(" "));
    }

    /** Whether a row that does not start as data do must be read as data all the same, so that its fault is named. */
    private boolean isFaultyData(Row row, String date) {
        if (!dates.isDated()) {
            return started || row.hasNumber() || observations.isMissingWord(row.cell(columns[0]));
        }
        if (footer != null || Arrays.stream(columns).noneMatch(j -> Numerals.isNumber(row.cell(j)))) {
            return false;
        }
        // Above the data, only a label such as "station" or "area" excuses a row of numbers. Below, any word does.
        Heading label = Heading.of(date);
        return started
                ? observations.isMissingWord(date) || Numerals.hasDigit(date)
                : !label.namesStation()
                        && !label.is(Kind.GEOGRAPHY)
                        && label.quantity() != Quantity.OTHER
                        && label.quantity() != Quantity.VARIANT;
    }

    private boolean isFlow(String cell) {
        return (!cell.isEmpty() && DateParts.isDigit(cell.charAt(0))) || (started && observations.isMissingWord(cell));
    }

    private boolean isHeaderAgain(Row row) {
        return top.header().filter(header -> header.cells().equals(row.cells())).isPresent();
    }
}
