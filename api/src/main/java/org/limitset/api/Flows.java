package org.limitset.api;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** An immutable table of flows: a column per station, a row per day or per undated event, and NaN where missing. */
public final class Flows {
    private static final int MOST_STATIONS = 10_000;
    private static final long MOST_CELLS = 100_000_000;

    private final List<Station> stations;
    private final List<LocalDate> dates;
    private final double[][] columns;

    /**
     * The heading of a column.
     *
     * @param name the station's name
     * @param unit the unit of its flows, or an empty text where the source does not say
     */
    public record Station(String name, String unit) {}

    private Flows(List<Station> stations, List<LocalDate> dates, double[][] columns) {
        this.stations = List.copyOf(stations);
        this.dates = List.copyOf(dates);
        this.columns = columns;
    }

    /**
     * Copies a table.
     *
     * @param dates strictly increasing, one per row; or empty, for undated rows
     * @param columns one array per station, all of one length
     * @throws InputException if there is no station, a name is repeated or a value is infinite
     */
    public static Flows of(List<Station> stations, List<LocalDate> dates, double[][] columns) {
        if (!stations.isEmpty() && columns.length != stations.size()) {
            throw new IllegalArgumentException("there must be one column per station");
        }
        return of(stations, dates, j -> columns[j]);
    }

    /**
     * Copies a table one column at a time, so that a large one need not be held twice.
     *
     * @param column gives each station's flows, once and in order
     * @see #of(List, List, double[][])
     */
    public static Flows of(List<Station> stations, List<LocalDate> dates, IntFunction<double[]> column) {
        if (stations.isEmpty()) {
            throw new InputException("there is no station; a table needs at least one column of flows");
        }
        double[][] columns = new double[stations.size()][];
        Set<String> names = new HashSet<>();
        for (int j = 0; j < columns.length; j++) {
            columns[j] = column.apply(j).clone();
            int rows = dates.isEmpty() ? columns[0].length : dates.size();
            if (columns[j].length != rows) {
                throw new IllegalArgumentException("there must be one column of " + rows + " values per station");
            }
            checkSize(columns.length, rows);
            String name = stations.get(j).name();
            if (!names.add(name)) {
                throw new InputException("two columns are both named '" + name + "'; rename one");
            }
            for (double flow : columns[j]) {
                if (Double.isInfinite(flow)) {
                    throw new InputException(
                            "station '" + name + "' has an infinite flow; correct it or leave it empty");
                }
            }
        }
        for (int i = 1; i < dates.size(); i++) {
            if (!dates.get(i).isAfter(dates.get(i - 1))) {
                throw new IllegalArgumentException(
                        "dates must increase, but " + dates.get(i) + " follows " + dates.get(i - 1));
            }
        }
        return new Flows(stations, dates, columns);
    }

    /**
     * Refuses a table that is too large, so that a reader can stop before it builds one.
     *
     * @throws InputException above 10,000 stations or 100 million cells
     */
    public static void checkSize(int stations, long rows) {
        if (stations > MOST_STATIONS) {
            throw new InputException("there are more stations than the limit of " + MOST_STATIONS + "; use fewer");
        }
        if (stations * rows > MOST_CELLS) {
            throw new InputException(stations + " stations by " + rows + " rows is more than the limit of " + MOST_CELLS
                    + " cells; use fewer stations or years");
        }
    }

    /** Returns the stations, in column order. */
    public List<Station> stations() {
        return stations;
    }

    /** Returns the date of each row, or nothing if the rows are undated. */
    public List<LocalDate> dates() {
        return dates;
    }

    /** Whether the rows are days, perhaps with gaps, rather than events: at least half follow the day before. */
    public boolean isDaily() {
        int consecutive = 0;
        for (int i = 1; i < dates.size(); i++) {
            consecutive += dates.get(i).toEpochDay() - dates.get(i - 1).toEpochDay() == 1 ? 1 : 0;
        }
        return !dates.isEmpty() && 2 * consecutive >= dates.size() - 1;
    }

    /** Returns the number of rows. */
    public int rows() {
        return columns[0].length;
    }

    /** Returns one flow, or NaN if it is missing. */
    public double value(int row, int station) {
        return columns[station][row];
    }

    /**
     * Returns the table of some stations, by their positions. It shares their flows with this one, and so takes no room.
     *
     * @throws IllegalArgumentException if there is none, or one is repeated
     */
    public Flows only(int... positions) {
        if (positions.length == 0 || Arrays.stream(positions).distinct().count() < positions.length) {
            throw new IllegalArgumentException("a table needs one or more different stations");
        }
        return new Flows(
                Arrays.stream(positions).mapToObj(stations::get).toList(),
                dates,
                Arrays.stream(positions).mapToObj(j -> columns[j]).toArray(double[][]::new));
    }

    /** Returns a copy of one station's flows. */
    public double[] column(int station) {
        return columns[station].clone();
    }
}
