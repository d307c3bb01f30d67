package org.limitset.engine.internal.margins;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.events.Seasons;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.ShapePrior;
import org.limitset.engine.study.Study;

/** Fits the margins of one table of events, as it is or resampled. */
public final class MarginFitter {
    private final Flows events;
    private final Stations stations;
    private final Study study;
    private final List<Ranking> rankings;
    private final int[] once;
    private final double[] shares;
    private final Supplier<Double> independent;

    public MarginFitter(Flows events, Study study) {
        List<Ranking> ranked = IntStream.range(0, events.stations().size())
                .mapToObj(j -> new Ranking(events.column(j)))
                .toList();
        this.events = events;
        this.stations = new Stations(events);
        this.study = study;
        this.rankings = ranked;
        this.once = Ranking.once(events.rows());
        this.shares = IntStream.range(0, ranked.size())
                .mapToDouble(j -> Seasons.ofStation(events, j).share())
                .toArray();
        this.independent = new Lazy<>(() -> ShapePooling.independent(ranked, events.rows(), study.tail()));
    }

    /** Returns the positions of the stations that have too few events, or too few different flows, for a margin. */
    public int[] sparse() {
        List<Sample> samples = samples(once);
        return IntStream.range(0, samples.size())
                .filter(j -> isExponential()
                        ? samples.get(j).size == 0
                        : !samples.get(j).hasTail())
                .toArray();
    }

    /** Fits to the events as they are, after checking that they can be fitted. */
    public Margins fit(Consumer<String> warnings) {
        List<Sample> samples = samples(once);
        for (int j = 0; j < stations.size(); j++) {
            Sample sample = samples.get(j);
            if (sample.size == 0 || (sample.values.length == 1 && sample.size > 1)) {
                throw new InputException("station '" + stations.name(j) + "' "
                        + (sample.size == 0
                                ? "has no value"
                                : "is constant: it is " + sample.values[0] + " in every event")
                        + "; correct its data or leave it out of data.stations");
            }
            if (isExponential()) {
                MarginWarnings.exponential(stations.name(j), sample, warnings);
            }
        }
        MarginWarnings.ties(stations, samples, warnings);
        Margins margins = fit(once, samples, () -> 0);
        MarginWarnings.tails(margins.fits(), warnings);
        return margins;
    }

    /**
     * Fits to the events, each counting as often as given. Resampling cannot show how far a station's true shape is from
     * the network's, so each pooled station also has its prior's mean drawn from that prior.
     */
    public Margins refit(int[] repeats, RandomGenerator random) {
        return fit(repeats, samples(repeats), random::nextGaussian);
    }

    /** Returns the margins that had these tails, or this prior. */
    public Margins restore(List<MarginFit> fits, Optional<ShapePrior> prior) {
        List<Sample> samples = samples(once);
        return assemble(once, prior, j -> {
            Sample sample = samples.get(j);
            MarginFit fit = fits.get(j);
            Excess tail = prior.<Excess>map(shared -> new PredictiveTail(
                            new TailLikelihood(sample), ShapePooling.weights(shared.mean(), shared.spread())))
                    .orElseGet(() -> new GeneralisedPareto(fit.scale(), fit.shape()));
            return new SplicedMargin(sample, fit, tail, shares[j]);
        });
    }

    private Margins fit(int[] repeats, List<Sample> samples, DoubleSupplier deviation) {
        if (isExponential() || study.marginMethod() == Study.MarginMethod.SEPARATE) {
            return assemble(repeats, Optional.empty(), j -> {
                Sample sample = samples.get(j);
                sample.requireTail(stations.name(j));
                GeneralisedPareto tail = GeneralisedPareto.fit(sample.excesses(), sample.excessCounts());
                return spliced(j, sample, tail, tail.scale(), tail.shape());
            });
        }
        for (int j = 0; j < samples.size(); j++) {
            // A replicate may draw fewer than a fit asks for; its prior then does the more.
            if (repeats == once || samples.get(j).tailCount() == 0) {
                samples.get(j).requireTail(stations.name(j));
            }
        }
        List<TailLikelihood> likelihoods =
                samples.stream().map(TailLikelihood::new).toList();
        ShapePrior prior = ShapePooling.fit(likelihoods, independent.get());
        return assemble(repeats, Optional.of(prior), j -> {
            double mean = prior.mean() + prior.spread() * deviation.getAsDouble();
            PredictiveTail tail = new PredictiveTail(likelihoods.get(j), ShapePooling.weights(mean, prior.spread()));
            return spliced(j, samples.get(j), tail, tail.meanScale(), tail.meanShape());
        });
    }

    private SplicedMargin spliced(int station, Sample sample, Excess tail, double scale, double shape) {
        MarginFit fit = new MarginFit(stations.name(station), sample.threshold, scale, shape, sample.tailCount());
        return new SplicedMargin(sample, fit, tail, shares[station]);
    }

    private Margins assemble(int[] repeats, Optional<ShapePrior> prior, IntFunction<SplicedMargin> marginOf) {
        int size = stations.size();
        if (isExponential()) {
            return new Margins(
                    events,
                    Collections.nCopies(size, Margin.IDENTITY),
                    List.of(),
                    prior,
                    () -> Margins.weighted(size, repeats, j -> i -> events.value(i, j)));
        }
        List<SplicedMargin> margins =
                IntStream.range(0, size).mapToObj(marginOf).toList();
        return new Margins(
                events,
                List.copyOf(margins),
                margins.stream().map(SplicedMargin::tailFit).toList(),
                prior,
                () -> Margins.weighted(size, repeats, j -> {
                    Ranking ranking = rankings.get(j);
                    double[] x = margins.get(j).toExponential(ranking);
                    return i -> ranking.has(i) ? x[ranking.level(i)] : Double.NaN;
                }));
    }

    private List<Sample> samples(int[] repeats) {
        return rankings.stream()
                .map(ranking -> new Sample(ranking, repeats, study.tail()))
                .toList();
    }

    private boolean isExponential() {
        return study.scale() == Study.Scale.EXPONENTIAL;
    }
}
