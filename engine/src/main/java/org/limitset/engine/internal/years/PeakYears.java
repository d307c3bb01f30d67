package org.limitset.engine.internal.years;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limitset.api.FloodRecord.Year;
import org.limitset.api.Peaks;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/** Turns a station's peaks into water years, within the study's period and less what it excludes. */
final class PeakYears {
    private final Peaks.Series series;
    private final Study study;
    private final WaterYear calendar;

    PeakYears(Peaks.Series series, Study study) {
        this.series = series;
        this.study = study;
        // Annual peaks were picked by their own years, and in other years some would be the largest of none.
        List<LocalDate> dates =
                peaks(Peaks.Kind.ANNUAL).flatMap(peak -> peak.date().stream()).toList();
        Optional<WaterYear> stated = series.yearBegins().map(month -> WaterYear.from(month.getValue()));
        Optional<WaterYear> asked = study.find(Keys.WATER_YEAR).map(WaterYear::from);
        WaterYear apart = WaterYear.apart(dates);
        this.calendar = stated.or(() -> asked.filter(year -> year.count(dates) >= apart.count(dates)))
                .orElse(apart);
    }

    WaterYear calendar() {
        return calendar;
    }

    /** Returns the gauged years, with flows multiplied by a factor. */
    List<Year> years(double factor) {
        Map<Integer, Year> years = watched(factor);
        Map<Integer, Year> overThreshold = new TreeMap<>();
        Map<Integer, Year> annual = new TreeMap<>();
        Set<Integer> excluded = new HashSet<>();
        for (Peaks.Peak peak : series.peaks()) {
            int year = yearOf(peak);
            if (!peak.date().map(day -> isUsed(day, day)).orElseGet(() -> isUsed(year))) {
                excluded.add(year);
            } else if (peak.kind() != Peaks.Kind.HISTORIC) {
                Year flood = new Year(year, factor * peak.lower(), factor * peak.upper(), 1, true);
                (peak.kind() == Peaks.Kind.ANNUAL ? annual : overThreshold).merge(year, flood, PeakYears::both);
            }
        }
        overThreshold.keySet().removeIf(year -> !series.periods().isEmpty() && !years.containsKey(year));
        years.putAll(overThreshold);
        years.keySet().removeIf(year -> excluded.contains(year) || !isUsed(year));
        years.putAll(annual);
        return List.copyOf(years.values());
    }

    /** Returns the years of the peaks that are known only because they were large. */
    List<Integer> historic() {
        return peaks(Peaks.Kind.HISTORIC).map(this::yearOf).toList();
    }

    /** A year that was watched for floods above a threshold stayed below it, unless one is listed. */
    private Map<Integer, Year> watched(double factor) {
        Map<Integer, Year> years = new TreeMap<>();
        for (Peaks.Period period : series.periods()) {
            for (int year = calendar.of(period.from()); year <= calendar.of(period.to()); year++) {
                long from = Math.max(
                        period.from().toEpochDay(), calendar.first(year).toEpochDay());
                long until = Math.min(
                        period.to().toEpochDay() + 1, calendar.first(year + 1).toEpochDay());
                double share = Math.min(1, (until - from) / 365.0);
                years.merge(year, new Year(year, 0, factor * period.threshold(), share, true), PeakYears::both);
            }
        }
        years.values().removeIf(year -> !year.isWhole());
        return years;
    }

    /** Joins what two floods, or two periods, say of one year. */
    private static Year both(Year a, Year b) {
        double share = Math.min(1, a.share() + b.share());
        return new Year(a.year(), Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()), share, true);
    }

    private Stream<Peaks.Peak> peaks(Peaks.Kind kind) {
        return series.peaks().stream().filter(peak -> peak.kind() == kind);
    }

    private boolean isUsed(int year) {
        return isUsed(calendar.first(year), calendar.first(year + 1).minusDays(1));
    }

    private int yearOf(Peaks.Peak peak) {
        return peak.date().map(calendar::of).orElse(peak.year());
    }

    /** Returns whether most of some days lie in the study's period, and none of them is excluded. */
    private boolean isUsed(LocalDate first, LocalDate last) {

        LocalDate middle = first.plusDays((last.toEpochDay() - first.toEpochDay()) / 2);
        return !middle.isBefore(study.find(Keys.FROM).orElse(LocalDate.MIN))
                && !middle.isAfter(study.find(Keys.TO).orElse(LocalDate.MAX))
                && study.exclusions().stream()
                        .filter(days -> days.station().equals(series.station().name()))
                        .allMatch(days -> last.isBefore(days.from().orElse(LocalDate.MIN))
                                || first.isAfter(days.to().orElse(LocalDate.MAX)));
    }
}
