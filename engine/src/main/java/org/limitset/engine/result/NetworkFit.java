package org.limitset.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * What the network model holds beside its cliques' gauges.
 *
 * @param copula what {@code auto} chose for its edges: a family's name, with a Student t written as t6; nothing if no
 *     clique is auto. Where edges differ, it is what most of them have.
 * @param edges the vine's first tree
 * @param links its higher trees, the lowest first
 * @param degrees the Student t degrees of freedom of the second tree, each later tree having one more; 0 for Gaussian
 * @param tailShape the same choice in words; or an empty text if no clique is auto
 * @param converged whether the search for every clique's parameters, and the scaling of every edge's density, converged
 */
public record NetworkFit(
        Optional<String> copula, List<Edge> edges, List<Link> links, int degrees, String tailShape, boolean converged) {
    /** Creates a converged fit whose copula, if it has one, is the Gaussian, the logistic or a Student t. */
    public NetworkFit(Optional<String> copula, List<Edge> edges, List<Link> links, int degrees) {
        this(copula, edges, links, degrees, inWords(copula, edges), true);
    }

    /**
     * Two stations of one clique, whose density has that clique's gauge.
     *
     * @param first the station that comes first in the study
     * @param second the other
     * @param kappa the power κ of the density's angular factor
     * @param ownDensity whether the family that the clique's fit names has stated the density; otherwise it is exp(−g)
     * @param learnt whether the edge was learnt from the events, and not given by the study
     */
    public record Edge(String first, String second, double kappa, boolean ownDensity, boolean learnt) {
        /** Creates an edge of the study's graph, with the density exp(−g). */
        public Edge(String first, String second, double kappa) {
            this(first, second, kappa, false, false);
        }
    }

    /**
     * The dependence that is left between two stations, given some others.
     *
     * @param first one station
     * @param second the other
     * @param given the others
     * @param correlation the partial correlation when the others are in flood, which is at 5 or more on the exponential scale
     * @param slope what that loses for each unit by which they are lower, on average
     */
    public record Link(String first, String second, List<String> given, double correlation, double slope) {
        /** Creates a link that is the same at every level. */
        public Link(String first, String second, List<String> given, double correlation) {
            this(first, second, given, correlation, 0);
        }
    }

    private static String inWords(Optional<String> copula, List<Edge> edges) {
        boolean angular = edges.stream().allMatch(edge -> edge.kappa() > 0);
        return copula.map(name -> name.equals("gaussian")
                        ? "gaussian gauge: dependence fades as floods grow"
                        : "logistic gauge"
                                + (name.equals("logistic") ? "" : ", as a Student t with " + name.substring(1) + " df")
                                + (angular ? " and an angular factor: some" : ":") + " dependence lasts as floods grow")
                .orElse("");
    }
}
