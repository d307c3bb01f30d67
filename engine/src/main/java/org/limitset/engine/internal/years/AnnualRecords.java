package org.limitset.engine.internal.years;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.flows.CommonUnit;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.History;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/** Gathers each station's years from its peaks or else its rows, adds its old floods, and warns of what is amiss. */
public final class AnnualRecords {
    public static final int FEWEST_PEAKS = 4;

    /** Where Sangal's ratio passes this, measured peaks were a fifth or more above the daily means at nine in ten British and US stations. */
    private static final double SHARP = 1.4;

    /** A peak cannot lie below a daily mean, but ratings are revised and flows are rounded. */
    private static final double ROUNDING = 0.9;

    /** Even a desert stream's peaks are only about twelve times its daily means, and ft³/s are 35 times m³/s. */
    private static final int OTHER_UNIT = 25;

    private final Flows rows;
    private final Peaks peaks;
    private final Study study;
    private final Optional<MonthlyMaxima.Months> months;

    /** A station's series, with the names of the faults that it has. */
    private record Found(String station, AnnualSeries series, Set<Fault> faults, double sharpness) {}

    private enum Fault {
        BELOW_DAILY(
                "the peaks of %s are often below the same year's largest daily mean, which cannot be; one of the two records is wrong, or in another unit"),
        FAR_ABOVE("the peaks of %s are over " + OTHER_UNIT
                + " times their daily means, as if in another unit; state the unit in each file"),
        TOO_FEW("%s have under " + FEWEST_PEAKS
                + " years of peaks in the study's period, so their flows are daily means"),
        HISTORIC(
                "the historic peaks of %s are left out, since they are known only for being large; give them under data.history, with the years in which no larger flood can have been missed"),
        OWN_YEAR(
                "the peaks of %s were picked by years that begin in another month than data.water-year, so those years are kept"),
        OVERLAP("data.history has floods in years that are gauged at %s; the gauged flows are used");

        private final String message;

        Fault(String message) {
            this.message = message;
        }
    }

    /**
     * Takes a study's rows, gaps and all.
     *
     * @param daily whether they are days, and not events
     */
    public AnnualRecords(Flows rows, boolean daily, Peaks peaks, Study study) {
        this.rows = rows;
        this.peaks = peaks;
        this.study = study;
        this.months = Optional.of(rows.dates())
                .filter(dates -> !dates.isEmpty())
                .map(dates -> MonthlyMaxima.Months.of(dates, daily));
    }

    /** Returns each station's series from events alone, by its name. */
    public static Map<String, AnnualSeries> ofEvents(Flows events, Study study, Workers workers) {
        return new AnnualRecords(events, false, Peaks.NONE, study).series(workers, known -> {});
    }

    /** Returns each station's series, by its name. */
    public Map<String, AnnualSeries> series(Workers workers, Consumer<String> warnings) {
        Stations stations = new Stations(rows);
        study.get(Keys.HISTORY).forEach(period -> stations.positions("data.history", List.of(period.station())));
        if (!study.get(Keys.MONTHS).isEmpty() && !peaks.stations().isEmpty()) {
            throw new InputException(
                    "events.months asks for one season, and data.peaks are the largest floods of whole years; remove one");
        }
        List<String> unused = peaks.stations().stream()
                .map(Flows.Station::name)
                .filter(Predicate.not(Set.copyOf(stations.names())::contains))
                .toList();
        if (!unused.isEmpty()
                && (study.stations().isEmpty()
                        || unused.size() == peaks.stations().size())) {
            warnings.accept(
                    "the peaks of " + Stations.quoted(unused)
                            + " are not used, since the study has no flows of those names; a study of peaks alone gives their levels");
        }
        List<Found> found = workers.map(stations.size(), this::find);
        for (Fault fault : Fault.values()) {
            List<String> faulty = found.stream()
                    .filter(each -> each.faults.contains(fault))
                    .map(Found::station)
                    .toList();
            if (!faulty.isEmpty()) {
                warnings.accept(fault.message.replace("%s", Stations.quoted(faulty)));
            }
        }
        List<String> sharp = found.stream()
                .filter(each ->
                        each.series.of() == FlowKind.DAILY && each.sharpness > SHARP && !isTableOfPeaks(each.station))
                .sorted(Comparator.comparingDouble(each -> -each.sharpness))
                .map(Found::station)
                .toList();
        if (!sharp.isEmpty()) {
            warnings.accept(
                    "flows are daily means, and floods at " + Stations.quoted(sharp)
                            + " rise and fall so fast that their peaks must be much higher, often by half or more; to design for peaks, give them under data.peaks");
        }
        return found.stream().collect(Collectors.toMap(Found::station, Found::series));
    }

    private Found find(int j) {
        Flows.Station station = rows.stations().get(j);
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        Optional<MonthlyMaxima> days = months.map(calendar -> new MonthlyMaxima(rows, j, calendar));
        AnnualSeries series = peaks.series(station.name())
                .flatMap(own -> ofPeaks(own, station, days, faults))
                .orElseGet(() -> ofRows(j, days));
        double sharpness = days.filter(own -> months.orElseThrow().daily())
                .map(own -> own.sharpness(series.waterYear()))
                .orElse(Double.NaN);
        return new Found(station.name(), withHistory(series, station.name(), faults), faults, sharpness);
    }

    private AnnualSeries ofRows(int j, Optional<MonthlyMaxima> days) {
        FlowKind of = study.get(Keys.OF);
        if (days.isEmpty()) {
            return new AnnualSeries(of, WaterYear.from(1), List.of());
        }
        if (!months.orElseThrow().daily()) {
            // Rows of which no two share a year are annual maxima already.
            int[] observed = IntStream.range(0, rows.rows())
                    .filter(i -> !Double.isNaN(rows.value(i, j)))
                    .toArray();
            List<LocalDate> dates =
                    Arrays.stream(observed).mapToObj(rows.dates()::get).toList();
            WaterYear apart = WaterYear.apart(dates.subList(0, Math.min(dates.size(), 200)));
            if (apart.count(dates) == dates.size()) {
                List<FloodRecord.Year> years = Arrays.stream(observed)
                        .mapToObj(i -> FloodRecord.Year.of(apart.of(rows.dates().get(i)), rows.value(i, j)))
                        .toList();
                return new AnnualSeries(of, apart, years);
            }
        }
        WaterYear calendar = study.find(Keys.WATER_YEAR).map(WaterYear::from).orElseGet(days.get()::quietest);
        return new AnnualSeries(
                of, calendar, days.get().years(calendar), days.get().large(calendar));
    }

    private Optional<AnnualSeries> ofPeaks(
            Peaks.Series own, Flows.Station station, Optional<MonthlyMaxima> days, Set<Fault> faults) {
        PeakYears read = new PeakYears(own, study);
        double factor = CommonUnit.of("data.peaks", List.of(station, own.station()), unknown -> {})
                .factors()[1];
        AnnualSeries series = new AnnualSeries(FlowKind.PEAK, read.calendar(), read.years(factor));
        if (series.years().size() < FEWEST_PEAKS && days.isPresent()) {
            faults.add(Fault.TOO_FEW);
            return Optional.empty();
        }
        // A year without a date may be a calendar year, or a water year that is named for either end.
        List<WaterYear> calendars =
                own.peaks().stream().anyMatch(peak -> peak.date().isPresent())
                        ? List.of(read.calendar())
                        : List.of(read.calendar(), WaterYear.from(1), new WaterYear(WaterYear.OCTOBER, false));
        List<double[]> ratios = calendars.stream()
                .map(calendar -> ratios(
                        series, days.map(maxima -> maxima.years(calendar)).orElse(List.of())))
                .filter(all -> all.length > 0)
                .toList();
        if (!ratios.isEmpty()
                && ratios.stream().allMatch(all -> all.length > 1 && all[Math.max(1, all.length / 5)] < ROUNDING)) {
            faults.add(Fault.BELOW_DAILY);
        }
        if (ratios.stream().anyMatch(all -> all[all.length / 2] > OTHER_UNIT)) {
            faults.add(Fault.FAR_ABOVE);
        }
        if (read.historic().stream()
                .anyMatch(year -> history(station.name())
                        .noneMatch(period -> period.floods().containsKey(year)))) {
            faults.add(Fault.HISTORIC);
        }
        if (study.find(Keys.WATER_YEAR).orElse(read.calendar().start())
                != read.calendar().start()) {
            faults.add(Fault.OWN_YEAR);
        }
        return Optional.of(series);
    }

    /** Returns each year's peak over its largest daily mean, in increasing order. */
    private static double[] ratios(AnnualSeries peaks, List<FloodRecord.Year> daily) {
        Map<Integer, Double> means = daily.stream()
                .filter(year -> year.upper() > 0)
                .collect(Collectors.toMap(FloodRecord.Year::year, FloodRecord.Year::upper));
        return peaks.maxima().stream()
                .filter(year -> means.containsKey(year.year()))
                .mapToDouble(year -> year.upper() / means.getOrDefault(year.year(), 0.0))
                .sorted()
                .toArray();
    }

    private AnnualSeries withHistory(AnnualSeries series, String station, Set<Fault> faults) {
        Map<Integer, FloodRecord.Year> years = new TreeMap<>();
        for (History period : history(station).toList()) {
            for (int year : IntStream.rangeClosed(period.from(), period.to()).toArray()) {
                History.Flood flood = period.floods().get(year);
                double lower = flood == null ? 0 : flood.lower();
                double upper = flood == null ? period.above() : flood.upper();
                if (years.put(year, new FloodRecord.Year(year, lower, upper, 1, false)) != null) {
                    throw new InputException("data.history has two periods with the year " + year + " at station '"
                            + station + "'; give each year to one");
                }
            }
        }
        for (FloodRecord.Year gauged : series.years()) {
            FloodRecord.Year old = years.get(gauged.year());
            if (old == null || gauged.isWhole()) {
                years.put(gauged.year(), gauged);
                if (old != null && old.lower() > gauged.upper()) {
                    faults.add(Fault.OVERLAP);
                }
            }
        }
        return series.with(List.copyOf(years.values()));
    }

    private Stream<History> history(String station) {
        return study.get(Keys.HISTORY).stream()
                .filter(period -> period.station().equals(station));
    }

    private boolean isTableOfPeaks(String station) {
        PluginSpec family = study.get(Keys.OWN_MARGINS).getOrDefault(station, study.get(Keys.MARGINS));
        return "peak".equalsIgnoreCase(String.valueOf(family.options().get("of")));
    }
}
