package org.limitset.plugins.readers;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.internal.Units;

/** Collects the flows that a reader finds in one file, and makes a daily table of them. */
final class Observations {
    private final Dates dates;
    private final Numbers numbers;
    private final Map<String, Series> stations = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int undatedRows;
    private int longest;

    /** One pass through a file. */
    interface Pass {
        void read(Observations observations) throws IOException;
    }

    private Observations(Dates dates, Numbers numbers) {
        this.dates = dates;
        this.numbers = numbers;
    }

    /**
     * Reads a file. That takes a second pass only if its later rows show that earlier dates or numbers were misread.
     *
     * @param delimiter what separates its cells, which is a hint at its decimal mark
     */
    static Flows collect(Options options, char delimiter, Consumer<String> warnings, Pass pass) throws IOException {
        TimeStep step = new TimeStep(options);
        Dates dates = new Dates(options);
        Numbers numbers = new Numbers(options, delimiter);
        Observations observations = new Observations(dates, numbers);
        pass.read(observations);
        boolean misreadNumbers = numbers.settle();
        if (dates.settle() || misreadNumbers) {
            observations = new Observations(dates, numbers);
            pass.read(observations);
            dates.settle();
        }
        Flows flows = observations.flows(step, Units.spell(options.get(Keys.UNIT)));
        dates.warnings().forEach(warnings);
        observations.warnings.forEach(warnings);
        return flows;
    }

    Series station(String name) {
        Series station = stations.get(name);
        if (station == null) {
            Flows.checkSize(stations.size() + 1, longest);
            station = new Series(stations.size(), name);
            stations.put(name, station);
        }
        return station;
    }

    /** Returns the time of a dated row. */
    int time(String date, Row row) {
        return dates.parse(date, row);
    }

    /** Returns what stands for the time of the next undated row. */
    int nextEvent() {
        return undatedRows++;
    }

    double flow(Row row, int column, Series station) {
        return numbers.parse(row, column, station);
    }

    void add(Series station, int time, double flow, Row row) {
        station.add(time, flow, row.line());
        if (station.size() > longest) {
            longest = station.size();
            Flows.checkSize(stations.size(), longest);
        }
    }

    boolean isMissingWord(String text) {
        return numbers.isMissingWord(text);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    private Flows flows(TimeStep step, String unit) {
        if (longest == 0) {
            throw new InputException("there are no rows of flows; check that the download or export finished");
        }
        List<Station> headings = stations.values().stream()
                .map(station -> new Station(station.name(), station.unit().isEmpty() ? unit : station.unit()))
                .toList();
        if (undatedRows > 0) {
            return Flows.of(headings, List.of(), columns(undatedRows, IntUnaryOperator.identity()));
        }
        stations.values().forEach(station -> station.reduceToDays(step));
        int first = stations.values().stream()
                .filter(station -> station.size() > 0)
                .mapToInt(station -> station.day(0))
                .min()
                .orElseThrow();
        BitSet days = new BitSet();
        stations.values().forEach(station -> station.markDays(days, first));
        int[] rowOfDay = new int[days.length()];
        List<LocalDate> calendar = new ArrayList<>();
        for (int day = days.nextSetBit(0); day >= 0; day = days.nextSetBit(day + 1)) {
            rowOfDay[day] = calendar.size();
            calendar.add(LocalDate.ofEpochDay((long) first + day));
        }
        return Flows.of(headings, calendar, columns(calendar.size(), day -> rowOfDay[day - first]));
    }

    /** Lets go of each series once it is a column, which halves the memory that a large file needs. */
    private double[][] columns(int rows, IntUnaryOperator rowOfDay) {
        Flows.checkSize(stations.size(), rows);
        double[][] columns = new double[stations.size()][];
        for (Iterator<Series> rest = stations.values().iterator(); rest.hasNext(); rest.remove()) {
            Series station = rest.next();
            columns[station.index()] = station.column(rows, rowOfDay);
        }
        return columns;
    }
}
