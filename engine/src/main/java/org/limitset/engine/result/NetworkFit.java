package org.limitset.engine.result;

import java.util.List;
import java.util.Locale;

/**
 * What the network model holds beside its cliques' gauges.
 *
 * @param logisticWeight the weight of the logistic gauge in the blend that {@code auto} chose; NaN if no clique is auto
 * @param edges the vine's first tree
 * @param links its higher trees, the lowest first
 * @param degrees the Student t degrees of freedom of the second tree, each later tree having one more; 0 for Gaussian
 */
public record NetworkFit(double logisticWeight, List<Edge> edges, List<Link> links, int degrees) {

    /**
     * Two stations of one clique, whose density has that clique's gauge.
     *
     * @param first the station that comes first in the study
     * @param second the other
     * @param kappa the power κ of the density's angular factor
     */
    public record Edge(String first, String second, double kappa) {}

    /**
     * The dependence that is left between two stations, given some others.
     *
     * @param first one station
     * @param second the other
     * @param given the others
     * @param correlation the partial correlation
     */
    public record Link(String first, String second, List<String> given, double correlation) {}

    /** Returns the tail shape that {@code auto} chose, in words; or an empty text if no clique is auto. */
    public String tailShape() {
        return Double.isNaN(logisticWeight)
                ? ""
                : logisticWeight == 0
                        ? "gaussian"
                        : logisticWeight == 1
                                ? "logistic"
                                : String.format(
                                        Locale.ROOT,
                                        "%.0f%% gaussian and %.0f%% logistic",
                                        100 * (1 - logisticWeight),
                                        100 * logisticWeight);
    }
}
