package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;

/**
 * Estimates how tail shapes are distributed across a network, from the stations' marginal likelihoods.
 *
 * <p>Shapes are Student t around a mean, so that a rare odd river keeps its own. A weak prior on that mean and on the
 * spread carries a network of one or two stations. Neighbours share their floods, and so their errors: with mean
 * correlation r between those, d stations say as much about the mean as d / (1 + (d − 1) r) independent ones. What stays
 * unknown about the mean is added to the spread.
 */
final class ShapePooling {
    /** Rivers' shapes lie mostly between −0.2 and 0.4, and differ within a region by about 0.1. */
    private static final double USUAL_MEAN = 0.1;

    private static final double MEAN_DOUBT = 0.15;
    private static final double USUAL_SPREAD = 0.07;
    private static final double LOG_SPREAD_DOUBT = 0.7;
    private static final double DEGREES = 8;

    /** The centre and the scale of the shapes' distribution. */
    record Prior(double mean, double spread) {}

    private ShapePooling() {}

    /** Returns the prior, given how many independent stations the network is worth. */
    static Prior fit(List<TailLikelihood> stations, double independent) {
        double worth = independent / stations.size();
        MultivariateFunction logPosterior = point -> {
            double[] prior = weights(point[0], Math.exp(point[1]));
            double sum = 0;
            for (TailLikelihood station : stations) {
                sum += Math.log(station.under(prior));
            }
            // Only the mean is the less certain for shared floods, so only its prior gains weight.
            return sum
                    - square((point[0] - USUAL_MEAN) / MEAN_DOUBT) / 2 / worth
                    - square((point[1] - Math.log(USUAL_SPREAD)) / LOG_SPREAD_DOUBT) / 2;
        };
        double[] best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-4, 200))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(logPosterior),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[] {USUAL_MEAN, Math.log(USUAL_SPREAD)}),
                        new NelderMeadSimplex(new double[] {0.05, 0.3}))
                .getPoint();
        double between = Math.exp(2 * best[1]);
        double within = stations.stream()
                .mapToDouble(TailLikelihood::variance)
                .average()
                .orElseThrow();
        double ofMean = 1 / (1 / square(MEAN_DOUBT) + 1 / (between / stations.size() + within / independent));
        return new Prior(best[0], Math.sqrt(between + ofMean));
    }

    /** Returns the prior's weight on each shape of the grid. */
    static double[] weights(double mean, double spread) {
        double[] weights = new double[TailLikelihood.SHAPES];
        // The grid cannot show a spread much finer than its step.
        double variance = square(spread) + square(TailLikelihood.STEP) / 4;
        Arrays.setAll(
                weights,
                s -> Math.pow(1 + square(TailLikelihood.shape(s) - mean) / (DEGREES * variance), -(DEGREES + 1) / 2));
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /**
     * Returns how many independent stations a network is worth. An event with excess h on the exponential scale pulls its
     * station's shape by h²/2 − 2h + 1; this compares the variance of the summed pulls with the sum of their variances.
     */
    static double independent(List<FloodRecord> stations) {
        double[] summed = new double[stations.get(0).events().length];
        double separate = 0;
        for (FloodRecord station : stations) {
            double[] events = station.events();
            double tailLevel = station.tail(Draw.RECORD).level();
            double[] ranks = new NaturalRanking(NaNStrategy.FIXED).rank(events);
            double total = Arrays.stream(events)
                    .filter(flow -> !Double.isNaN(flow))
                    .map(flow -> 1)
                    .sum();
            for (int i = 0; i < events.length; i++) {
                double survival = 1 - (ranks[i] - 0.5) / total;
                if (survival < 1 - tailLevel) {
                    double h = Math.log((1 - tailLevel) / survival);
                    double pull = h * h / 2 - 2 * h + 1;
                    summed[i] += pull;
                    separate += pull * pull;
                }
            }
        }
        double inflation = separate > 0 ? TailLikelihood.dot(summed, summed) / separate : 1;
        return stations.size() / Math.max(1, inflation);
    }

    private static double square(double value) {
        return value * value;
    }
}
