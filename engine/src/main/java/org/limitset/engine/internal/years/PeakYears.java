package org.limitset.engine.internal.years;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.limitset.api.FloodRecord;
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
        List<LocalDate> dates = annual().flatMap(peak -> peak.date().stream()).toList();
        Optional<WaterYear> stated = series.yearBegins().map(month -> WaterYear.from(month.getValue()));
        Optional<WaterYear> asked = study.find(Keys.WATER_YEAR).map(WaterYear::from);
        WaterYear apart = WaterYear.apart(dates);
        this.calendar = stated.or(() -> asked.filter(
                        year -> dates.stream().map(year::of).distinct().count()
                                >= dates.stream().map(apart::of).distinct().count()))
                .orElse(apart);
    }

    WaterYear calendar() {
        return calendar;
    }

    /** Returns the gauged years, with flows multiplied by a factor. */
    List<FloodRecord.Year> years(double factor) {
        Map<Integer, FloodRecord.Year> years = new TreeMap<>();
        BinaryOperator<FloodRecord.Year> larger = (a, b) -> new FloodRecord.Year(
                a.year(), Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper()), a.share(), true);
        // A year that was watched for floods above a threshold stayed below it, unless one is listed.
        for (Peaks.Period period : series.periods()) {
            for (int year = calendar.of(period.from()); year <= calendar.of(period.to()); year++) {
                long from = Math.max(
                        period.from().toEpochDay(), calendar.first(year).toEpochDay());
                long until = Math.min(
                        period.to().toEpochDay() + 1, calendar.first(year + 1).toEpochDay());
                years.merge(
                        year,
                        new FloodRecord.Year(
                                year, 0, factor * period.threshold(), Math.min(1, (until - from) / 365.0), true),
                        (a, b) -> new FloodRecord.Year(
                                a.year(), 0, Math.max(a.upper(), b.upper()), Math.min(1, a.share() + b.share()), true));
            }
        }
        years.values().removeIf(year -> !year.isWhole());
        Map<Integer, FloodRecord.Year> overThreshold = new TreeMap<>();
        Map<Integer, FloodRecord.Year> annual = new TreeMap<>();
        Set<Integer> excluded = new HashSet<>();
        for (Peaks.Peak peak : series.peaks()) {
            int year = yearOf(peak);
            if (!isUsed(
                    peak.date().orElse(calendar.first(year)),
                    peak.date().orElse(calendar.first(year + 1).minusDays(1)))) {
                excluded.add(year);
            } else if (peak.kind() != Peaks.Kind.HISTORIC) {
                (peak.kind() == Peaks.Kind.ANNUAL ? annual : overThreshold)
                        .merge(
                                year,
                                new FloodRecord.Year(year, factor * peak.lower(), factor * peak.upper(), 1, true),
                                larger);
            }
        }
        overThreshold.keySet().removeIf(year -> !series.periods().isEmpty() && !years.containsKey(year));
        years.putAll(overThreshold);
        years.keySet()
                .removeIf(year -> excluded.contains(year)
                        || !isUsed(
                                calendar.first(year), calendar.first(year + 1).minusDays(1)));
        years.putAll(annual);
        return List.copyOf(years.values());
    }

    /** Returns the years of the peaks that are known only because they were large. */
    List<Integer> historic() {
        return series.peaks().stream()
                .filter(peak -> peak.kind() == Peaks.Kind.HISTORIC)
                .map(this::yearOf)
                .toList();
    }

    private Stream<Peaks.Peak> annual() {
        return series.peaks().stream().filter(peak -> peak.kind() == Peaks.Kind.ANNUAL);
    }

    private int yearOf(Peaks.Peak peak) {
        return peak.date().map(calendar::of).orElse(peak.year());
    }

    /** Returns whether most of some days lie in the study's period, and none of them is excluded. */
    private boolean isUsed(LocalDate first, LocalDate last) {
        BiPredicate<Optional<LocalDate>, Optional<LocalDate>> meets =
                (from, to) -> !last.isBefore(from.orElse(LocalDate.MIN)) && !first.isAfter(to.orElse(LocalDate.MAX));
        LocalDate middle = first.plusDays((last.toEpochDay() - first.toEpochDay()) / 2);
        return !middle.isBefore(study.find(Keys.FROM).orElse(LocalDate.MIN))
                && !middle.isAfter(study.find(Keys.TO).orElse(LocalDate.MAX))
                && study.exclusions().stream()
                        .noneMatch(days ->
                                days.station().equals(series.station().name()) && meets.test(days.from(), days.to()));
    }
}
