package org.limitset.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * What the network model holds beside its cliques' gauges.
 *
 * @param copula what {@code auto} chose for its edges: gaussian, logistic, or a Student t such as t6; nothing if no clique
 *     is auto
 * @param edges the vine's first tree
 * @param links its higher trees, the lowest first
 * @param degrees the Student t degrees of freedom of the second tree, each later tree having one more; 0 for Gaussian
 */
public record NetworkFit(Optional<String> copula, List<Edge> edges, List<Link> links, int degrees) {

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
        boolean angular = edges.stream().allMatch(edge -> edge.kappa() > 0);
        return copula.map(name -> name.equals("gaussian")
                        ? "gaussian gauge: dependence fades as floods grow"
                        : "logistic gauge"
                                + (name.equals("logistic") ? "" : ", as a Student t with " + name.substring(1) + " df")
                                + (angular ? " and an angular factor: some" : ":") + " dependence lasts as floods grow")
                .orElse("");
    }
}
