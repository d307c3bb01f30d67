package org.limitset.engine.internal.trend;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.State;
import org.limitset.api.internal.Simplex;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;
import org.limitset.engine.study.Covariates;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/**
 * Estimates a trend from the annual maxima.
 *
 * <p>As a factor, each station's slope is shrunk toward the network's, by how far the stations' differ beyond their sampling
 * errors. The network's is shrunk toward 0, by the chance that there is an effect at all: even odds, times the Bayes factor
 * of a prior that is worth one year. As a shift, each station keeps its own.
 */
public final class TrendFitter {
    /** The spread of slopes cannot be told from fewer stations. */
    private static final int FEWEST_STATIONS = 4;

    private final Study study;
    private final List<AnnualSeries> series;
    private final Climate climate;
    private final boolean pooled;
    private final Regression fit;

    /** By covariate and station, the share of its difference from the network that it keeps. */
    private final double[][] kept;

    private TrendFitter(Study study, List<AnnualSeries> series, Climate climate) {
        this.study = study;
        this.series = series;
        this.climate = climate;
        this.pooled = study.get(Keys.EFFECT) == Study.Effect.FACTOR;
        this.fit = regress(Draw.RECORD)
                .orElseThrow(() -> new InputException("trend: no station has enough whole years, in which each of "
                        + climate.names() + " varies apart from the others; it needs dated flows or peaks, of "
                        + (2 * climate.names().size() + 4) + " years or more"));
        this.kept =
                IntStream.range(0, climate.names().size()).mapToObj(this::kept).toArray(double[][]::new);
    }

    /**
     * Fits a study's trend.
     * @param events its events, whose dates it reaches over
     * @param likelihood gives a station's maximised log-likelihood of some years, if its margin has one
     */
    public static Trend fit(
            Study study,
            Flows events,
            List<AnnualSeries> series,
            Covariates covariates,
            BiFunction<Integer, AnnualSeries, OptionalDouble> likelihood) {
        Stations stations = new Stations(events);
        if (study.get(Keys.TREND).isEmpty()) {
            return Trend.of(study, stations, State.EMPTY);
        }
        IntSummaryStatistics span = Stream.concat(
                        events.dates().stream().map(LocalDate::getYear),
                        series.stream()
                                .filter(own -> events.dates().isEmpty() || own.of() == FlowKind.PEAK)
                                .flatMap(own -> own.years().stream())
                                .filter(year -> year.gauged() && year.isWhole())
                                .map(FloodRecord.Year::year))
                .mapToInt(year -> year)
                .summaryStatistics();
        if (span.getCount() == 0) {
            throw new InputException("trend needs dates, and these rows have none; remove it");
        }
        return new TrendFitter(
                        study, series, new Climate(study.get(Keys.TREND), covariates, span.getMin(), span.getMax()))
                .fit(stations, likelihood);
    }

    /** Returns what gives a trend's replicates. They keep the network's slope whole, so that intervals hold it if it is real. */
    public static Function<Draw, Trend> replicates(Study study, List<AnnualSeries> series, Trend trend) {
        if (trend.isNone()) {
            return draw -> trend;
        }
        TrendFitter fitter = new TrendFitter(study, series, trend.climate());
        return draw -> fitter.replicate(trend, fitter.regress(draw).orElse(fitter.fit));
    }

    private Trend fit(Stations stations, BiFunction<Integer, AnnualSeries, OptionalDouble> likelihood) {
        List<String> names = climate.names();
        double reach = fit.errors().inverseCumulativeProbability(0.975);
        List<Change.Effect> effects = new ArrayList<>();
        for (int p = 0; pooled && p < names.size(); p++) {
            double half = reach * fit.sharedError(p);
            effects.add(new Change.Effect("", names.get(p), shrunk(p), fit.shared(p) - half, fit.shared(p) + half));
        }
        for (int j = 0; j < series.size(); j++) {
            String name = stations.name(j);
            if (pooled) {
                for (int p = 0; p < names.size(); p++) {
                    effects.add(pooled(name, j, p, effects.get(p), reach));
                }
            } else if (Double.isNaN(fit.own(j, 0))) {
                throw new InputException("trend: station '" + name
                        + "' has too few whole years for a shift of its own; leave it out, or use 'effect: factor'");
            } else {
                double[] slopes = likeliest(j, likelihood);
                for (int p = 0; p < names.size(); p++) {
                    double half = reach * Math.sqrt(fit.variance(j, p, false));
                    effects.add(new Change.Effect(name, names.get(p), slopes[p], slopes[p] - half, slopes[p] + half));
                }
            }
        }
        return Trend.of(study, climate, series.size(), effects);
    }

    /** Returns the network's effect, moved by a station's difference from it and widened by the doubt about that. */
    private Change.Effect pooled(String name, int station, int covariate, Change.Effect network, double reach) {
        double difference = difference(fit, station, covariate);
        double half = (network.upper() - network.lower()) / 2;
        double share = kept[covariate][station];
        double wider = share > 0
                ? Math.hypot(half, reach * Math.sqrt(share * fit.variance(station, covariate, true))) - half
                : 0;
        return new Change.Effect(
                name,
                network.covariate(),
                network.estimate() + difference,
                network.lower() + difference - wider,
                network.upper() + difference + wider);
    }

    private Trend replicate(Trend trend, Regression drawn) {
        double[][] slopes = new double[series.size()][climate.names().size()];
        double[][] centres = new double[slopes.length][climate.names().size()];
        for (int j = 0; j < slopes.length; j++) {
            for (int p = 0; p < slopes[j].length; p++) {
                Regression own = Double.isNaN(drawn.own(j, p)) ? fit : drawn;
                int covariate = p;
                slopes[j][p] = pooled
                        ? drawn.shared(p) + difference(own, j, p)
                        : trend.slope(j, p) + own.own(j, p) - fit.own(j, p);
                centres[j][p] = Double.isNaN(own.centre(j, p))
                        ? series.get(j).years().stream()
                                .mapToDouble(year -> climate.in(year.year())[covariate])
                                .average()
                                .orElse(climate.mean(p))
                        : own.centre(j, p);
            }
        }
        return trend.replicate(slopes, centres);
    }

    private Optional<Regression> regress(Draw draw) {
        return Regression.of(series, pooled, climate.names().size(), climate::in, draw);
    }

    private double shrunk(int covariate) {
        double years = fit.years().size();
        double z = fit.shared(covariate) / fit.sharedError(covariate);
        double weight = years / (years + 1);
        return fit.shared(covariate) * weight / (1 + Math.sqrt(years + 1) * Math.exp(-weight * z * z / 2));
    }

    private double difference(Regression of, int station, int covariate) {
        return kept[covariate][station] > 0
                ? kept[covariate][station] * (of.own(station, covariate) - of.shared(covariate))
                : 0;
    }

    /** The spread of the true slopes is found by moments, less one standard error of that estimate. */
    private double[] kept(int covariate) {
        double[] variances = IntStream.range(0, series.size())
                .mapToDouble(j -> fit.variance(j, covariate, true))
                .toArray();
        int[] known = IntStream.range(0, variances.length)
                .filter(j -> Double.isFinite(variances[j]))
                .toArray();
        double usual =
                Arrays.stream(known).mapToDouble(j -> variances[j]).average().orElse(0);
        double excess = 0;
        double weights = 0;
        for (int j : known) {
            double weight = 1 / (variances[j] + usual);
            excess += weight
                    * (Math.pow(fit.own(j, covariate) - fit.shared(covariate), 2)
                            - variances[j] * (1 + Math.sqrt(2.0 / known.length)));
            weights += weight;
        }
        double spread = known.length < FEWEST_STATIONS ? 0 : Math.max(0, excess / weights);
        return Arrays.stream(variances)
                .map(variance -> spread > 0 ? spread / (spread + variance) : 0)
                .toArray();
    }

    /** Climbs a station's likelihood from its least-squares slopes, which stand if its margin has none. */
    private double[] likeliest(int station, BiFunction<Integer, AnnualSeries, OptionalDouble> likelihood) {
        int size = climate.names().size();
        UnaryOperator<double[]> slopes = steps -> IntStream.range(0, size)
                .mapToDouble(p -> fit.own(station, p) + steps[p] * Math.sqrt(fit.variance(station, p, false)))
                .toArray();
        Function<double[], OptionalDouble> height = steps -> likelihood.apply(
                station,
                new Trend(study, climate, new double[][] {slopes.apply(steps)}, List.of())
                        .alsoRemoving(climate.names())
                        .removed(0, series.get(station)));
        double[] start = new double[size];
        return slopes.apply(
                height.apply(start).isEmpty()
                        ? start
                        : Simplex.minimise(steps -> -height.apply(steps).orElseThrow(), start, 0.5, 1e-7));
    }
}
