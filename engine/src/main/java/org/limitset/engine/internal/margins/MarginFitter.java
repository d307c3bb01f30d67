package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.Study;

/** Fits the margins of one table of events, as it is or resampled. */
public final class MarginFitter {
    private static final double COMMON_SHARE = 0.15;

    private final Flows events;
    private final Stations stations;
    private final Study study;
    private final List<Ranking> rankings;

    public MarginFitter(Flows events, Study study) {
        this.events = events;
        this.stations = new Stations(events);
        this.study = study;
        this.rankings = IntStream.range(0, stations.size())
                .mapToObj(j -> new Ranking(events.column(j)))
                .toList();
    }

    /** Fits to the events as they are, after checking that they can be fitted. */
    public Margins fit(Consumer<String> warnings) {
        for (int j = 0; j < stations.size(); j++) {
            if (rankings.get(j).levels() == 1 && events.rows() > 1) {
                throw new InputException("station '" + stations.name(j) + "' is constant: it is " + events.value(0, j)
                        + " in every event; correct its data or leave it out of data.stations");
            }
            if (study.scale() == Study.Scale.EXPONENTIAL) {
                checkExponential(j, warnings);
            }
            warnOfTies(j, warnings);
        }
        Margins margins = fit(Ranking.once(events.rows()));
        warnOf(
                margins,
                fit -> fit.tailCount() < 30,
                "rest on fewer than 30 events, too few to extrapolate far",
                warnings);
        warnOf(
                margins,
                fit -> fit.shape() < -0.5,
                "end abruptly (shape below -0.5), as when a station is capped or bypassed in floods",
                warnings);
        warnOf(
                margins,
                fit -> fit.shape() > 0.7,
                "are heavier than rivers' usually are (shape above 0.7); look for outliers",
                warnings);
        return margins;
    }

    /** Fits to the events, each counting as often as given. */
    public Margins fit(int[] repeats) {
        return assemble(repeats, j -> SplicedMargin.fit(stations.name(j), rankings.get(j), repeats, study.tail()));
    }

    public Margins refit(int[] repeats, RandomGenerator random) {
        return fit(repeats);
    }

    /** Returns the margins that had these tails. */
    public Margins restore(List<MarginFit> fits) {
        int[] once = Ranking.once(events.rows());
        return assemble(once, j -> SplicedMargin.restore(rankings.get(j), once, fits.get(j)));
    }

    private Margins assemble(int[] repeats, IntFunction<SplicedMargin> marginOf) {
        int size = stations.size();
        if (study.scale() == Study.Scale.EXPONENTIAL) {
            return new Margins(
                    events,
                    Collections.nCopies(size, Margin.IDENTITY),
                    List.of(),
                    Optional.empty(),
                    () -> Margins.weighted(size, repeats, j -> i -> events.value(i, j)));
        }
        List<SplicedMargin> margins =
                IntStream.range(0, size).mapToObj(marginOf).toList();
        Points exponential = Margins.weighted(size, repeats, j -> {
            Ranking ranking = rankings.get(j);
            double[] x = margins.get(j).toExponential(ranking);
            return i -> x[ranking.level(i)];
        });
        return new Margins(
                events,
                List.copyOf(margins),
                margins.stream().map(SplicedMargin::tailFit).toList(),
                Optional.empty(),
                () -> exponential);
    }

    private void checkExponential(int station, Consumer<String> warnings) {
        double mean = Arrays.stream(events.column(station)).average().orElseThrow();
        double smallest = rankings.get(station).value(0);
        String doubt = String.format(
                Locale.ROOT,
                "data.scale is exponential, but station '%s' has mean %.3g and smallest value %.3g where a standard exponential has 1 and 0; use 'scale: original' for flows",
                stations.name(station),
                mean,
                smallest);
        if (smallest < 0 || mean > 5) {
            throw new InputException(doubt);
        }
        if (Math.abs(mean - 1) > 0.1 + 4 / Math.sqrt(events.rows())) {
            warnings.accept(doubt);
        }
    }

    /** The model takes flows for continuous, so it spreads the events that share one flow over the levels around it. */
    private void warnOfTies(int station, Consumer<String> warnings) {
        Ranking ranking = rankings.get(station);
        int[] counts = ranking.counts(Ranking.once(events.rows()));
        int commonest = IntStream.range(0, counts.length)
                .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                .orElseThrow();
        if (counts[commonest] > Math.max(1, COMMON_SHARE * events.rows())) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "station '%s' has the flow %s in %.0f%% of events, so probabilities for levels near that flow are wrong; those for floods well above it suffer less",
                    stations.name(station),
                    ranking.value(commonest),
                    100.0 * counts[commonest] / events.rows()));
        }
    }

    private static void warnOf(
            Margins margins, Predicate<MarginFit> doubtful, String reason, Consumer<String> warnings) {
        List<String> names =
                margins.fits().stream().filter(doubtful).map(MarginFit::station).toList();
        if (!names.isEmpty()) {
            warnings.accept("the fitted tails at " + Stations.listed(names) + " " + reason);
        }
    }
}
