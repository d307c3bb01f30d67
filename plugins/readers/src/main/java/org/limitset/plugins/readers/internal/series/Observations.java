package org.limitset.plugins.readers.internal.series;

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
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/** Collects the flows that a reader finds in one file, and makes a daily table of them. */
public final class Observations {
    private final Dates dates;
    private final Numbers numbers;
    private final Map<String, Series> stations = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> gaps = new TreeMap<>();
    private int stationsMet;
    private int undatedRows;
    private int longest;

    /** One pass through a file. */
    public interface Pass {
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
    public static Flows collect(Options options, char delimiter, Consumer<String> warnings, Pass pass)
            throws IOException {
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
        if (!observations.gaps.isEmpty()) {
            warnings.accept("words in place of flows are taken as missing: "
                    + observations.gaps.entrySet().stream()
                            .limit(10)
                            .map(word -> Row.quoted(word.getKey()) + " (" + word.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
        options.get(Keys.MISSING_VALUES).stream()
                .filter(code -> code.matches("-?\\d+,\\d+") && numbers.hasDecimalPoint())
                .forEach(
                        code -> warnings.accept("missing-values " + Row.quoted(code) + " is taken for one number with a"
                                + " decimal comma; for two numbers, write " + Row.quoted(code.replace(",", ", "))));
        return flows;
    }

    public Series station(String name) {
        Series station = stations.get(name);
        if (station == null) {
            Flows.checkSize(stations.size() + 1, longest);
            station = new Series(stationsMet++, name);
            stations.put(name, station);
        }
        return station;
    }

    /** Returns the time of a dated row. */
    public int time(String date, Row row) {
        return dates.parse(date, row);
    }

    /** Returns what stands for the time of the next undated row. */
    public int nextEvent() {
        return undatedRows++;
    }

    public double flow(Row row, int column, Series station) {
        double flow = numbers.parse(row, column, station);
        return Double.isNaN(flow) && numbers.isGapWord(row.cell(column)) ? gap(row.cell(column)) : flow;
    }

    /** Counts a word that stands in place of a flow, and returns a missing flow. */
    public double gap(String word) {
        gaps.merge(word, 1, Integer::sum);
        return Double.NaN;
    }

    /** Takes a code that the file itself declares for a missing flow. */
    public void addMissingCode(String code) {
        numbers.addMissing(code);
    }

    /** Notes that the format does not group thousands. */
    public void expectNoThousands() {
        numbers.expectNoThousands();
    }

    /** Forgets what was taken for a station. */
    public void drop(Series station) {
        stations.remove(station.name());
    }

    public void add(Series station, int time, double flow, Row row) {
        station.add(time, flow, row.line());
        if (station.size() > longest) {
            longest = station.size();
            Flows.checkSize(stations.size(), longest);
        }
    }

    public boolean isMissingWord(String text) {
        return numbers.isMissingWord(text);
    }

    public void warn(String warning) {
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
        int next = 0;
        for (Iterator<Series> rest = stations.values().iterator(); rest.hasNext(); rest.remove()) {
            columns[next++] = rest.next().column(rows, rowOfDay);
        }
        return columns;
    }
}
