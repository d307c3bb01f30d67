package org.limitset.api;

import java.time.LocalDate;
import java.time.Month;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Flows.Station;

/** The highest instantaneous flows of some stations: one a year, or all those above a threshold. Immutable. */
public final class Peaks {
    /** No stations. */
    public static final Peaks NONE = new Peaks(Map.of());

    private final Map<String, Series> series;

    /** Why a peak is on record. */
    public enum Kind {
        /** It is the largest of a year in which the station was gauged. */
        ANNUAL,
        /** It is known from outside the gauged record, because it was large. Its year is no fair sample. */
        HISTORIC,
        /** It passed a threshold, as may several in a year. */
        OVER_THRESHOLD
    }

    /**
     * One flood.
     *
     * @param year the year that its source gives it, or else the calendar year of its date
     * @param date its day, if that is known in full
     * @param lower the least that its flow can have been; 0 for a flow known only to be less than {@code upper}
     * @param upper the most; infinite for a flow known only to be greater than {@code lower}
     */
    public record Peak(int year, Optional<LocalDate> date, double lower, double upper, Kind kind) {
        /** Refuses a flow that is negative or not a number, and bounds in the wrong order. */
        public Peak {
            if (!(lower >= 0 && lower <= upper) || Double.isInfinite(lower)) {
                throw new InputException("the peak of " + year + " is "
                        + (Double.compare(lower, upper) == 0 ? lower : "from " + lower + " to " + upper)
                        + ", which cannot be a flow; correct it or leave it out");
            }
        }

        /** Returns the exact, undated peak of a year. */
        public static Peak of(int year, double flow) {
            return new Peak(year, Optional.empty(), flow, flow, Kind.ANNUAL);
        }

        /** Returns an exact annual peak with its date. */
        public static Peak of(LocalDate date, double flow) {
            return new Peak(date.getYear(), Optional.of(date), flow, flow, Kind.ANNUAL);
        }

        /** Whether the flow is one number rather than a range. */
        public boolean isExact() {
            return lower == upper;
        }
    }

    /**
     * Unbroken days on which every flood above a threshold was recorded, as a peak of {@link Kind#OVER_THRESHOLD}.
     *
     * @param from the first day
     * @param to the last day
     */
    public record Period(LocalDate from, LocalDate to, double threshold) {
        /** Refuses days in the wrong order, and a threshold that is no flow. */
        public Period {
            if (to.isBefore(from) || !(threshold >= 0) || Double.isInfinite(threshold)) {
                throw new InputException("the period from " + from + " to " + to + " with a threshold of " + threshold
                        + " is not possible; correct it");
            }
        }
    }

    /**
     * One station's peaks. It may have both annual peaks and peaks over a threshold, and one flood may be among both.
     *
     * @param peaks in order of year, then of date
     * @param periods when peaks over a threshold were recorded, in order; gaps lie between them
     * @param yearBegins the first month of the water year, if the source states it
     */
    public record Series(Station station, List<Peak> peaks, List<Period> periods, Optional<Month> yearBegins) {
        /** Copies and sorts the lists. */
        public Series {
            peaks = peaks.stream()
                    .sorted(Comparator.comparingInt(Peak::year)
                            .thenComparing(peak -> peak.date().orElse(LocalDate.MAX)))
                    .toList();
            periods =
                    periods.stream().sorted(Comparator.comparing(Period::from)).toList();
        }

        /** Returns a station's peaks, with no threshold and no stated water year. */
        public static Series of(Station station, List<Peak> peaks) {
            return new Series(station, peaks, List.of(), Optional.empty());
        }
    }

    private Peaks(Map<String, Series> series) {
        this.series = series;
    }

    /**
     * Gathers stations.
     *
     * @throws InputException if a name is repeated
     */
    public static Peaks of(List<Series> series) {
        Flows.checkSize(series.size(), 0);
        Map<String, Series> named = new LinkedHashMap<>();
        for (Series one : series) {
            if (named.put(one.station().name(), one) != null) {
                throw new InputException(
                        "two series of peaks are both named '" + one.station().name() + "'; rename one");
            }
        }
        return new Peaks(named);
    }

    /** Returns a station's peaks, or none if it is not here. */
    public List<Peak> of(String station) {
        return series(station).map(Series::peaks).orElse(List.of());
    }

    /** Returns the stations, in the order in which they were given. */
    public List<Station> stations() {
        return series.values().stream().map(Series::station).toList();
    }

    /** Returns all that is known of each station, in the order of {@link #stations()}. */
    public List<Series> series() {
        return List.copyOf(series.values());
    }

    /** Returns all that is known of one station, if it is here. */
    public Optional<Series> series(String station) {
        return Optional.ofNullable(series.get(station));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Peaks peaks && series().equals(peaks.series());
    }

    @Override
    public int hashCode() {
        return series.hashCode();
    }
}
