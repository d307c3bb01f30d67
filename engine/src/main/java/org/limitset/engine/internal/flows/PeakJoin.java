package org.limitset.engine.internal.flows;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.api.Peaks.Kind;
import org.limitset.api.Peaks.Peak;
import org.limitset.api.Peaks.Period;

/** Joins peaks by station. A station may be spread over several files, so long as they agree on the years they share. */
final class PeakJoin {

    private record Source(String file, Peaks peaks) {}

    private record Found(String file, Peak peak) {}

    private final List<Source> sources = new ArrayList<>();

    void add(String file, Peaks peaks) {
        sources.add(new Source(file, peaks));
    }

    /** Returns the peaks, with the given spelling of any station that has one. */
    Peaks peaks(List<String> known) {
        Spellings spellings = new Spellings(known, true);
        Map<String, List<Piece<Peaks.Series>>> stations = new LinkedHashMap<>();
        for (Source source : sources) {
            List<Peaks.Series> all = source.peaks().series();
            List<String> names = spellings.of(
                    all.stream().map(series -> series.station().name()).toList());
            for (int j = 0; j < all.size(); j++) {
                stations.computeIfAbsent(names.get(j), key -> new ArrayList<>())
                        .add(new Piece<>(source.file(), all.get(j).station().unit(), all.get(j)));
            }
        }
        return Peaks.of(stations.entrySet().stream()
                .map(station -> joined(station.getKey(), station.getValue()))
                .toList());
    }

    private static Peaks.Series joined(String name, List<Piece<Peaks.Series>> pieces) {
        Flows.Station station = Piece.station(name, pieces);
        Optional<Month> begins = pieces.stream()
                .flatMap(piece -> piece.part().yearBegins().stream())
                .findFirst();
        List<Found> kept = new ArrayList<>();
        for (Piece<Peaks.Series> piece : pieces) {
            List<Found> earlier = List.copyOf(kept);
            for (Peak peak : piece.part().peaks()) {
                Found found = new Found(piece.file(), peak);
                Optional<Found> twin = earlier.stream()
                        .filter(other -> areOneFlood(peak, other.peak()))
                        .findFirst();
                if (twin.isEmpty()) {
                    earlier.forEach(other -> refuseRival(name, found, other, begins));
                    kept.add(found);
                } else if (twin.get().peak().date().isEmpty()
                        && (peak.date().isPresent() || piece.part().yearBegins().isPresent())) {
                    // An agency's file says more of a flood than a table of years does.
                    kept.replaceAll(other -> other.equals(twin.get()) ? found : other);
                }
            }
        }
        return new Peaks.Series(station, kept.stream().map(Found::peak).toList(), periods(name, pieces), begins);
    }

    /** An undated peak's year may be named by its start or its end. */
    private static boolean areOneFlood(Peak a, Peak b) {
        boolean sameTime = (a.date().isPresent() && b.date().isPresent())
                ? a.date().equals(b.date())
                : Math.abs(a.year() - b.year())
                        <= ((a.date().isPresent() || b.date().isPresent()) ? 1 : 0);
        return sameTime
                && (a.kind() == Kind.OVER_THRESHOLD) == (b.kind() == Kind.OVER_THRESHOLD)
                && Piece.agree(figure(a), figure(b));
    }

    private static void refuseRival(String name, Found a, Found b, Optional<Month> begins) {
        Peak one = a.peak();
        Peak other = b.peak();
        boolean dated = one.date().isPresent() && other.date().isPresent();
        boolean rivals = (dated && (begins.isEmpty() || one.kind() != Kind.ANNUAL))
                ? one.date().equals(other.date())
                : year(one, begins) == year(other, begins);
        if (rivals && one.kind() == other.kind()) {
            throw new InputException(
                    "station '" + name + "' has two peaks in " + year(one, begins) + ": " + figure(other) + " in "
                            + b.file() + " and " + figure(one) + " in " + a.file()
                            + "; leave one file out, or give different stations different names");
        }
    }

    /** Returns a peak's water year, named by its end. */
    private static int year(Peak peak, Optional<Month> begins) {
        return peak.date()
                .flatMap(date -> begins.map(
                        month -> date.plusMonths((13 - month.getValue()) % 12).getYear()))
                .orElse(peak.year());
    }

    /** Returns the number that a file gives for a peak, whether it is the flow or a bound. */
    private static double figure(Peak peak) {
        return Double.isFinite(peak.upper()) ? peak.upper() : peak.lower();
    }

    private static List<Period> periods(String name, List<Piece<Peaks.Series>> pieces) {
        List<Period> joined = new ArrayList<>();
        for (Period next : pieces.stream()
                .flatMap(piece -> piece.part().periods().stream())
                .sorted(Comparator.comparing(Period::from))
                .toList()) {
            Period last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last == null || next.from().isAfter(last.to())) {
                joined.add(next);
            } else if (last.threshold() != next.threshold()) {
                throw new InputException("station '" + name + "' has the thresholds " + last.threshold() + " and "
                        + next.threshold() + " on " + next.from() + "; leave one of its files out");
            } else if (next.to().isAfter(last.to())) {
                joined.set(joined.size() - 1, new Period(last.from(), next.to(), last.threshold()));
            }
        }
        return joined;
    }
}
