package org.limitset.plugins.readers.internal.series;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.Peaks.Peak;
import org.limitset.api.internal.NotFlows;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Row;

/** Collects the flood peaks of one file, acts on their qualifiers, and makes sure that annual peaks are annual. */
public final class PeakList {
    /** The first and last of three annual peaks are at least so many days apart. */
    private static final int YEAR = 365;

    private static final int MOST_PEAKS = 5_000_000;
    private static final int SHOWN = 5;

    private final Map<Series, Found> stations = new LinkedHashMap<>();
    private final Map<Qualifier, Set<String>> qualified = new EnumMap<>(Qualifier.class);
    private int count;

    /** The year of a peak, and its day if that is known. */
    public record When(int year, Optional<LocalDate> date) {
        /** Takes minutes since 1970. */
        public static When at(int time) {
            LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(time, DateParts.MINUTES_PER_DAY));
            return new When(date.getYear(), Optional.of(date));
        }
    }

    private record Entry(Peak peak, int line) {}

    private static final class Found {
        private final List<Entry> entries = new ArrayList<>();
        private final List<Peaks.Period> periods = new ArrayList<>();
        private Optional<Month> yearBegins = Optional.empty();
        private boolean overThreshold;
    }

    public void beginYearsIn(Month month, Series station) {
        of(station).yearBegins = Optional.of(month);
    }

    /** Notes that a station's peaks, from here on, are all those over a threshold in some periods. */
    public void overThreshold(Series station, List<Peaks.Period> periods) {
        of(station).overThreshold = true;
        of(station).periods.addAll(periods);
    }

    /** Adds a peak, unless it is missing or a qualifier rules it out. */
    public void add(Series station, When when, double flow, Set<Qualifier> qualifiers, Row row) {
        if (Double.isNaN(flow)) {
            return;
        }
        Found found = of(station);
        boolean leftOut = qualifiers.stream().anyMatch(Qualifier::leavesOut);
        qualifiers.stream()
                .filter(qualifier ->
                        qualifier.leavesOut() == leftOut && !qualifier.warning().isEmpty())
                .forEach(qualifier -> qualified
                        .computeIfAbsent(qualifier, key -> new LinkedHashSet<>())
                        .add(station.name()));
        if (leftOut) {
            return;
        }
        Peaks.Kind kind = found.overThreshold
                ? Peaks.Kind.OVER_THRESHOLD
                : qualifiers.contains(Qualifier.HISTORIC) ? Peaks.Kind.HISTORIC : Peaks.Kind.ANNUAL;
        if (flow < 0 || ++count > MOST_PEAKS) {
            throw row.error(
                    flow < 0
                            ? "the peak " + flow + " is negative; correct it, or list it under missing-values"
                            : "there are more peaks than the limit of " + MOST_PEAKS + "; use fewer stations");
        }
        found.entries.add(new Entry(
                new Peak(
                        when.year(),
                        when.date().filter(date -> !qualifiers.contains(Qualifier.UNDATED)),
                        qualifiers.contains(Qualifier.LESS) ? 0 : flow,
                        qualifiers.contains(Qualifier.GREATER) ? Double.POSITIVE_INFINITY : flow,
                        kind),
                row.line()));
        // A large table of daily flows is refused here, before it fills the memory.
        List<Entry> last = found.entries.subList(Math.max(0, found.entries.size() - SHOWN), found.entries.size());
        if (last.size() == SHOWN
                && kind == Peaks.Kind.ANNUAL
                && last.stream().allMatch(entry -> entry.peak().year() == when.year())) {
            throw notAnnual(station, when.year());
        }
    }

    Peaks peaks(Function<Series, Station> heading, Consumer<String> warnings) {
        if (count == 0
                && qualified.isEmpty()
                && stations.values().stream().allMatch(found -> found.periods.isEmpty())) {
            throw NotFlows.because("it has no peak with a flow", "check that the download or export finished");
        }
        qualified.forEach((qualifier, names) -> warnings.accept(qualifier.warning()
                + (stations.size() == 1
                        ? ""
                        : " (at " + names.stream().limit(SHOWN).collect(Collectors.joining(", "))
                                + (names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more)" : ")"))));
        List<Peaks.Series> all = new ArrayList<>();
        stations.forEach((station, found) -> all.add(new Peaks.Series(
                heading.apply(station), checked(station, found.entries), found.periods, found.yearBegins)));
        return Peaks.of(all);
    }

    /** Returns the middle of the first three of some increasing dates that lie within a year, as no annual peaks do. */
    static Optional<LocalDate> crowded(List<LocalDate> dates) {
        return IntStream.range(2, dates.size())
                .filter(i -> dates.get(i).toEpochDay() - dates.get(i - 2).toEpochDay() < YEAR)
                .mapToObj(i -> dates.get(i - 1))
                .findFirst();
    }

    private Found of(Series station) {
        return stations.computeIfAbsent(station, key -> new Found());
    }

    private static List<Peak> checked(Series station, List<Entry> entries) {
        List<LocalDate> dates = entries.stream()
                .filter(entry -> entry.peak().kind() == Peaks.Kind.ANNUAL)
                .flatMap(entry -> entry.peak().date().stream())
                .distinct()
                .sorted()
                .toList();
        crowded(dates).ifPresent(date -> {
            throw notAnnual(station, date.getYear());
        });
        // The same day in every year, such as 31 December, is only a program's way of writing the year.
        boolean labels = dates.size() > 2
                && dates.stream().map(MonthDay::from).distinct().count() == 1;
        Map<String, Entry> kept = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Peak given = entry.peak();
            Peak peak = labels
                    ? new Peak(given.year(), Optional.empty(), given.lower(), given.upper(), given.kind())
                    : given;
            String when = peak.date().map(date -> "on " + date).orElse("in " + peak.year());
            String key = when + peak.kind() + (peak.kind() == Peaks.Kind.ANNUAL ? "" : peak.lower());
            Entry earlier = kept.putIfAbsent(key, new Entry(peak, entry.line()));
            if (earlier != null && !earlier.peak().equals(peak)) {
                throw new InputException("line " + entry.line() + ": station " + Row.quoted(station.name())
                        + " has another peak " + when + " on line " + earlier.line()
                        + "; keep the larger, or set station-column if they are different stations");
            }
        }
        return kept.values().stream().map(Entry::peak).toList();
    }

    private static InputException notAnnual(Series station, int year) {
        return NotFlows.because(
                "it holds daily flows or events, not annual peaks",
                "station " + Row.quoted(station.name()) + " has three or more within a year, in " + year
                        + ". List the file under data.files, or keep only each year's largest peak");
    }
}
