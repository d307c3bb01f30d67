package org.limitset.plugins.readers.internal.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/** Collects the flows that a reader finds in one file, and makes a daily table or a list of peaks of them. */
public final class Observations {
    /** What other code pages turn into, when they are read as Windows-1252. */
    private static final Pattern GARBLED =
            Pattern.compile("[¢-©«-¯±¶¸¹»-¾÷\\uFFFD][^ -~]|[^ -~][¢-©«-¯±¶¸¹»-¾÷\\uFFFD]");

    private static final int FEWEST_YEARS = 5;
    private static final int YEARS_JUDGED = 500;

    private final Request request;
    private final TimeStep step;
    private final Stamps stamps = new Stamps();
    private final PeakList peaks = new PeakList();
    private final Dates dates;
    private final Numbers numbers;
    private final Map<String, Series> stations = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> gaps = new TreeMap<>();
    private int stationsMet;
    private int undatedRows;
    private int longest;

    Observations(Request request, Dates dates, Numbers numbers) {
        this.request = request;
        this.dates = dates;
        this.numbers = numbers;
        step = new TimeStep(request.options());
    }

    public boolean wantsPeaks() {
        return request.peaks();
    }

    /** Returns where peaks are collected, for a format that says more of them than {@link #add} can. */
    public PeakList peakList() {
        return peaks;
    }

    public Flows flows(Consumer<String> target) {
        Flows flows = table();
        report(target);
        return flows;
    }

    public Peaks peaks(Consumer<String> target) {
        Peaks found = peaks.peaks(this::heading, this::warn);
        report(target);
        return found;
    }

    private Station heading(Series station) {
        if (GARBLED.matcher(station.name()).find()) {
            warn("some stations' names look garbled; save the file as UTF-8");
        }
        return new Station(
                station.name(),
                station.unit().isEmpty() ? Units.spell(request.options().get(Keys.UNIT)) : station.unit());
    }

    private void report(Consumer<String> target) {
        dates.warnings().forEach(target);
        warnings.forEach(target);
        if (!gaps.isEmpty()) {
            target.accept("words in place of flows are taken as missing: "
                    + gaps.entrySet().stream()
                            .limit(10)
                            .map(word -> Row.quoted(word.getKey()) + " (" + word.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
        request.options().get(Keys.MISSING_VALUES).stream()
                .filter(code -> code.matches("-?\\d+,\\d+") && numbers.mark().is('.'))
                .forEach(code -> target.accept("missing-values " + Row.quoted(code) + " is taken for one number with a"
                        + " decimal comma; for two numbers, write " + Row.quoted(code.replace(",", ", "))));
    }

    public Series station(String name) {
        Series station = stations.get(name);
        if (station == null) {
            Flows.checkSize(stations.size() + 1, longest);
            station = new Series(stationsMet++, name, stamps);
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

    /** Takes the codes that a part of the file declares for a missing flow, in place of those of the part before. */
    public void declareMissing(List<String> codes) {
        numbers.declareMissing(codes);
    }

    /** Returns a flow that a file stores as a number, or NaN if it is a code for a gap. */
    public double flow(double stored) {
        if (Double.isInfinite(stored)) {
            throw new InputException("a flow is infinite; correct it");
        }
        return numbers.isMissing(stored) ? Double.NaN : stored;
    }

    /** Notes that the file is a workbook whose numbers for dates count from 1904. */
    public void countDaysFrom1904() {
        dates.countFrom1904();
    }

    /** Notes that the format does not group thousands. */
    public void expectNoThousands() {
        numbers.mark().expectNoThousands();
    }

    /** Gives a station another name, if that is free. */
    public void rename(Series station, String name) {
        if (stations.putIfAbsent(name, station) == null) {
            stations.remove(station.name());
            station.rename(name);
        }
    }

    /** Forgets what was taken for a station. */
    public void drop(Series station) {
        stations.remove(station.name());
    }

    public void add(Series station, int time, double flow, Row row) {
        if (request.peaks()) {
            peaks.add(station, PeakList.When.at(time), flow, Set.of(), row);
            return;
        }
        station.add(time, flow, row.line());
        if (station.size() > longest) {
            longest = station.size();
            Flows.checkSize(stations.size(), longest);
        }
    }

    /** Adds the flow in one cell of a row, given the text of its date. */
    public void add(Series station, String date, Row row, int column) {
        add(station, time(date, row), flow(row, column, station), row);
    }

    public boolean isMissingWord(String text) {
        return numbers.isMissingWord(text);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    private Flows table() {
        if (longest == 0) {
            throw new InputException("there are no rows of flows; check that the download or export finished");
        }
        List<Station> headings = stations.values().stream().map(this::heading).toList();
        if (undatedRows > 0) {
            return table(headings, List.of(), undatedRows, IntUnaryOperator.identity());
        }
        Stamps reduced = new Stamps();
        stations.values().forEach(station -> station.reduceToDays(step, reduced));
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
        boolean sharedDates = stations.size() > 1
                && stations.values().stream().allMatch(station -> station.size() == calendar.size());
        Flows flows = table(headings, calendar, calendar.size(), day -> rowOfDay[day - first]);
        if (request.options().get(Keys.DATE_COLUMN).equals("auto")) {
            if (sharedDates
                    && calendar.size() >= FEWEST_YEARS
                    && PeakList.crowded(calendar).isEmpty()) {
                warn(
                        "there is about one row a year, and each is taken as one event; if they are annual peaks, list the file under data.peaks");
            } else if (areAnnual(flows)) {
                throw NotFlows.peaks("about one flow a year");
            }
        }
        return flows;
    }

    /** Whether a station has several flows, and none has three in a year. A wide table of peaks is mostly gaps. */
    private static boolean areAnnual(Flows flows) {
        int most = 0;
        for (int j = 0; j < flows.stations().size(); j++) {
            int station = j;
            List<LocalDate> dates = IntStream.range(0, flows.rows())
                    .filter(i -> !Double.isNaN(flows.value(i, station)))
                    .limit(YEARS_JUDGED)
                    .mapToObj(flows.dates()::get)
                    .toList();
            if (PeakList.crowded(dates).isPresent()) {
                return false;
            }
            most = Math.max(most, dates.size());
        }
        return most >= FEWEST_YEARS;
    }

    private Flows table(List<Station> headings, List<LocalDate> calendar, int rows, IntUnaryOperator rowOfDay) {
        List<Series> all = List.copyOf(stations.values());
        return Flows.of(headings, calendar, j -> all.get(j).takeColumn(rows, rowOfDay));
    }
}
