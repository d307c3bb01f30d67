package org.limitset.engine.internal.margins;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.Keys;

/** What the user should know about the stations' events and their fitted tails. */
final class MarginWarnings {
    private static final double COMMON_SHARE = 0.15;
    private static final int FEW_YEARS = 10;

    private MarginWarnings() {}

    /** Refuses a station whose events can have no margin, and warns of those that have an odd one. */
    static void ofEvents(List<StationRecord> records, boolean exponential, Consumer<String> warnings) {
        List<String> ties = new ArrayList<>();
        for (StationRecord record : records) {
            RankedEvents ranks = record.ranks(Draw.RECORD);
            if (ranks.size == 0 || (ranks.values.length == 1 && ranks.size > 1)) {
                throw new InputException("station '" + record.station() + "' "
                        + (ranks.size == 0
                                ? "has no value"
                                : "is constant: it is " + ranks.values[0] + " in every event")
                        + "; correct its data or leave it out of data.stations");
            }
            if (exponential) {
                exponential(record.station(), ranks, warnings);
            }
            // The model takes flows for continuous, so it spreads the events that share one flow over the levels around
            // it.
            int most = Ints.max(ranks.counts);
            if (most > Math.max(1, COMMON_SHARE * ranks.size)) {
                ties.add(String.format(
                        Locale.ROOT,
                        "station '%s' has the flow %s in %.0f%% of events",
                        record.station(),
                        ranks.values[Ints.indexOf(ranks.counts, most)],
                        100.0 * most / ranks.size));
            }
        }
        if (!ties.isEmpty()) {
            warnings.accept(Stations.listed(ties, 4) + ", so probabilities for levels near that flow are wrong; those "
                    + "for floods well above it suffer less");
        }
    }

    /** Refuses a tail of events that would pass over peaks or old floods without a word, and a curve of years without any. */
    static void requireBasis(FloodCurve.Basis basis, StationRecord record, Observed observed) {
        if (basis == FloodCurve.Basis.EXCESS
                && (observed.peaksAlone()
                        || record.series.of() != observed.study().get(Keys.OF)
                        || record.years().stream().anyMatch(year -> !year.gauged()))) {
            throw new InputException(
                    "margin '" + observed.families().name(record.position) + "' gives station '" + record.station()
                            + "' a tail of its events, which cannot use its peaks or its history; a curve of annual maxima can, such as gev, and needs four or more different ones");
        }
        if (basis != FloodCurve.Basis.EXCESS && Double.isNaN(observed.events().eventsPerYear())) {
            throw new InputException("station '" + record.station()
                    + "' has a curve of annual floods, and the rows have no dates; set data.events-per-year");
        }
    }

    /** Refuses or doubts data that are said to be exponential and do not look it. */
    private static void exponential(String station, RankedEvents ranks, Consumer<String> warnings) {
        double mean = IntStream.range(0, ranks.values.length)
                        .mapToDouble(k -> ranks.values[k] * ranks.counts[k])
                        .sum()
                / ranks.size;
        String doubt = String.format(
                Locale.ROOT,
                "data.scale is exponential, but station '%s' has mean %.3g and smallest value %.3g where a standard "
                        + "exponential has 1 and 0; use 'scale: original' for flows",
                station,
                mean,
                ranks.values[0]);
        if (ranks.values[0] < 0 || mean > 5) {
            throw new InputException(doubt);
        }
        if (Math.abs(mean - 1) > 0.1 + 4 / Math.sqrt(ranks.size)) {
            warnings.accept(doubt);
        }
    }

    static void ofCurves(List<StationMargin> margins, Consumer<String> warnings) {
        List<String> brief = margins.stream()
                .filter(margin -> margin instanceof AnnualMargin
                        && !margin.curve.parameters().isEmpty())
                .map(margin -> margin.record)
                .filter(record -> record.years().stream()
                                .mapToDouble(FloodRecord.Year::share)
                                .sum()
                        < FEW_YEARS)
                .map(StationRecord::station)
                .toList();
        if (!brief.isEmpty()) {
            warnings.accept("the flood curves of " + Stations.quoted(brief) + " rest on fewer than " + FEW_YEARS
                    + " years, too few to extrapolate far");
        }
        List<MarginFit> fits = margins.stream()
                .filter(SplicedMargin.class::isInstance)
                .map(StationMargin::tail)
                .toList();
        BiConsumer<Predicate<MarginFit>, String> report = (doubtful, reason) -> {
            List<String> names =
                    fits.stream().filter(doubtful).map(MarginFit::station).toList();
            if (!names.isEmpty()) {
                warnings.accept("the fitted tails at " + Stations.listed(names) + " " + reason);
            }
        };
        report.accept(fit -> fit.tailCount() < 30, "rest on fewer than 30 events, too few to extrapolate far");
        report.accept(
                fit -> fit.shape() < -0.5,
                "end abruptly (shape below -0.5), as when a station is capped or bypassed in floods");
        report.accept(
                fit -> fit.shape() > 0.7, "are heavier than rivers' usually are (shape above 0.7); look for outliers");
    }
}
