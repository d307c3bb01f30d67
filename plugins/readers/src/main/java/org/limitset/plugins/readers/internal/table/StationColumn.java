package org.limitset.plugins.readers.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.plugins.readers.internal.text.Numerals;

/** Finds the column that names the stations of a long table. */
final class StationColumn {
    /** So many rows, each on another date and each with another label, have row names and not stations. */
    private static final int CONVINCING_ROWS = 10;

    private final List<Column> free;
    private final List<String> times;
    private final boolean datesRepeat;
    private final Predicate<Column> isText;

    /** Takes the columns that have no role yet, and the date and time of each row of the sample. */
    StationColumn(List<Column> free, List<String> times, Predicate<Column> isText) {
        this.free = free;
        this.times = times;
        this.isText = isText;
        datesRepeat = Set.copyOf(times).size() < times.size();
    }

    boolean datesRepeat() {
        return datesRepeat;
    }

    /** Returns the columns that name stations by their headings: numbers first, then names, then mere labels. */
    List<Column> headed() {
        return free.stream()
                .filter(column -> column.heading().namesStation() && holdsNames(column))
                .sorted(Comparator.comparing(StationColumn::rank))
                .toList();
    }

    /**
     * Returns a column that names stations by its cells: it tells apart the rows of one date, or it is all that stands
     * before the values.
     *
     * @param values the columns that the options name as flows
     */
    Optional<Column> unheaded(List<Column> values) {
        List<Column> candidates = free.stream()
                .filter(column -> !column.is(Kind.FLAG) && !column.isEmpty())
                .toList();
        boolean headedValues = !values.isEmpty() || candidates.stream().anyMatch(StationColumn::isValues);
        if (candidates.size() != 2 || !values.isEmpty()) {
            return candidates.stream()
                    .filter(column -> headedValues && datesRepeat && isLabels(column) && separatesRows(column))
                    .findFirst();
        }
        Column labels = candidates.get(0);
        boolean beforeFlows = isValues(candidates.get(1)) && labels.quantity() != Quantity.OTHER && !isValues(labels);
        boolean steady = labels.distinct() == 1;
        boolean oneNumber =
                labels.cells().size() > 1 && steady && labels.cells().get(0).length() >= 4;
        boolean isLong = isText.test(labels)
                ? datesRepeat || ((beforeFlows || labels.name().isEmpty()) && comesInRuns(labels))
                : beforeFlows && labels.all(Numerals::isWhole) && (datesRepeat || oneNumber);
        return isLong
                ? Optional.of(labels)
                : Optional.of(candidates.get(1))
                        .filter(last -> isValues(labels) && datesRepeat && isLabels(last) && separatesRows(last));
    }

    private static int rank(Column column) {
        if (column.is(Kind.STATION_NUMBER, Kind.STATION_ID, Kind.STATION)) {
            // A French site has several stations.
            return column.heading().words().equals("code site") ? 1 : 0;
        }
        return column.heading().words().equals("id") ? 2 : column.is(Kind.STATION_NAME) ? 3 : 4;
    }

    private static boolean isValues(Column column) {
        return column.quantity() == Quantity.FLOW || column.quantity() == Quantity.VALUE;
    }

    private boolean isLabels(Column column) {
        return !isValues(column)
                && column.quantity() != Quantity.OTHER
                && (isText.test(column) || column.all(cell -> Numerals.isWhole(cell) && cell.length() >= 4));
    }

    private boolean separatesRows(Column column) {
        return IntStream.range(0, times.size())
                        .mapToObj(i -> List.of(times.get(i), column.cells().get(i)))
                        .distinct()
                        .count()
                == times.size();
    }

    /** A station's rows are together if no date repeats, while a flag comes and goes. */
    private boolean comesInRuns(Column column) {
        List<String> cells = column.cells();
        return !cells.contains("")
                && !isRowKey(column)
                && IntStream.range(1, cells.size())
                                .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
                                .count()
                        < column.distinct();
    }

    private boolean isRowKey(Column column) {
        return !datesRepeat && column.distinct() == times.size() && times.size() >= CONVINCING_ROWS;
    }

    /** Numbers name stations if they are the same in neighbouring rows, differ on one date, or stand beside the flows. */
    private boolean holdsNames(Column column) {
        if (isRowKey(column)) {
            return false;
        }
        if (!column.all(Numerals::isNumber)) {
            return !column.isEmpty() && !column.hasDecimals();
        }
        boolean steady = 2 * column.distinct() <= column.cells().size() + 1;
        // These words also head the gauge's reading.
        boolean mayBeStage = column.heading().words().matches("pegel|gauge|gage");
        if (datesRepeat || (mayBeStage && !comesInRuns(column))) {
            return datesRepeat;
        }
        return free.stream().anyMatch(StationColumn::isValues)
                ? steady || !column.hasDecimals()
                : steady && (column.distinct() == 1 || !column.hasFractions());
    }
}
