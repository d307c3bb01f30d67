package org.limitset.engine.internal.margins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.FlowKind;

/** What the user should know about the stations' events and their fitted tails. */
final class MarginWarnings {
    private static final double COMMON_SHARE = 0.15;
    private static final int FEW_YEARS = 10;

    private MarginWarnings() {}

    /** Refuses a station whose events can have no margin. */
    static void require(String station, Sample sample, boolean exponential, Consumer<String> warnings) {
        if (sample.size == 0 || (sample.values.length == 1 && sample.size > 1)) {
            throw new InputException("station '" + station + "' "
                    + (sample.size == 0 ? "has no value" : "is constant: it is " + sample.values[0] + " in every event")
                    + "; correct its data or leave it out of data.stations");
        }
        if (exponential) {
            exponential(station, sample, warnings);
        }
    }

    /** Refuses a tail of events for a station with peaks or old floods, which that would pass over without a word. */
    static void requireEventsAlone(StationRecord record, String family, FlowKind ofEvents, boolean peaksAlone) {
        if (peaksAlone
                || record.series().of() != ofEvents
                || record.years().stream().anyMatch(year -> !year.gauged())) {
            throw new InputException(
                    "margin '" + family + "' gives station '" + record.station()
                            + "' a tail of its events, which cannot use its peaks or its history; a curve of annual maxima can, such as gev, and needs four or more different ones");
        }
    }

    /** Refuses or doubts data that are said to be exponential and do not look it. */
    private static void exponential(String station, Sample sample, Consumer<String> warnings) {
        double mean = IntStream.range(0, sample.values.length)
                        .mapToDouble(k -> sample.values[k] * sample.counts[k])
                        .sum()
                / sample.size;
        String doubt = String.format(
                Locale.ROOT,
                "data.scale is exponential, but station '%s' has mean %.3g and smallest value %.3g where a standard "
                        + "exponential has 1 and 0; use 'scale: original' for flows",
                station,
                mean,
                sample.values[0]);
        if (sample.values[0] < 0 || mean > 5) {
            throw new InputException(doubt);
        }
        if (Math.abs(mean - 1) > 0.1 + 4 / Math.sqrt(sample.size)) {
            warnings.accept(doubt);
        }
    }

    /** The model takes flows for continuous, so it spreads the events that share one flow over the levels around it. */
    static void ties(Stations stations, List<Sample> samples, Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        for (int j = 0; j < samples.size(); j++) {
            Sample sample = samples.get(j);
            int commonest = IntStream.range(0, sample.counts.length)
                    .reduce((a, b) -> sample.counts[b] > sample.counts[a] ? b : a)
                    .orElseThrow();
            if (sample.counts[commonest] > Math.max(1, COMMON_SHARE * sample.size)) {
                found.add(String.format(
                        Locale.ROOT,
                        "station '%s' has the flow %s in %.0f%% of events",
                        stations.name(j),
                        sample.values[commonest],
                        100.0 * sample.counts[commonest] / sample.size));
            }
        }
        if (!found.isEmpty()) {
            warnings.accept(Stations.listed(found, 4) + ", so probabilities for levels near that flow are wrong; those "
                    + "for floods well above it suffer less");
        }
    }

    static void tails(Margins margins, Consumer<String> warnings) {
        List<StationMargin> all = margins.fit().margins();
        List<StationRecord> records = margins.fit().fitter().records;
        List<String> brief = IntStream.range(0, all.size())
                .filter(j -> all.get(j) instanceof AnnualMargin
                        && !all.get(j).curve().parameters().isEmpty()
                        && records.get(j).years().stream()
                                        .mapToDouble(FloodRecord.Year::share)
                                        .sum()
                                < FEW_YEARS)
                .mapToObj(j -> records.get(j).station())
                .toList();
        if (!brief.isEmpty()) {
            warnings.accept("the flood curves of " + Stations.quoted(brief) + " rest on fewer than " + FEW_YEARS
                    + " years, too few to extrapolate far");
        }
        List<MarginFit> fits = IntStream.range(0, all.size())
                .filter(j -> all.get(j) instanceof SplicedMargin)
                .mapToObj(j -> all.get(j).tail(records.get(j).station()))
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
