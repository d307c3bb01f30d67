package org.limitset.engine.internal.network.vine;

import java.util.List;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * A distribution of all stations. The first tree's links are densities of pairs. Each higher link is a Student t copula,
 * with one more degree of freedom than the tree below, as the conditionals of a multivariate t have. So every residual
 * is a t score, and a link is a linear step on it, with no distribution function between.
 *
 * @param structure its links
 * @param edges the density of each link of the first tree
 * @param correlations one per link, for when its given stations are in flood; 0 in the first tree
 * @param slopes what each loses for a unit of their mean {@link Depth}
 * @param degrees those of the second tree; 0 makes every higher link Gaussian
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record Vine(Structure structure, List<PairDensity> edges, double[] correlations, double[] slopes, int degrees) {
    /** Creates a vine whose links are the same at every level. */
    public Vine(Structure structure, List<PairDensity> edges, double[] correlations, int degrees) {
        this(structure, edges, correlations, new double[correlations.length], degrees);
    }

    public Vine withEdges(List<PairDensity> others) {
        return new Vine(structure, others, correlations, slopes, degrees);
    }

    public Vine withCorrelations(double[] others) {
        return new Vine(structure, edges, others, slopes, degrees);
    }

    /** Returns the distribution of the residuals that a tree gives, counting trees from 0. */
    Student scores(int tree) {
        return Student.of(degrees == 0 ? 0 : degrees + tree);
    }

    /** Returns the number of trees up to the last that has a slope, the first included. */
    int slopedTrees() {
        int link = slopes.length - 1;
        while (link >= 0 && slopes[link] == 0) {
            link--;
        }
        return link < 0 ? 1 : structure.treeOf(2 * link) + 1;
    }

    /** Returns the step of a link in a higher tree. */
    Step step(int link, int tree) {
        return Step.of(correlations[link], slopes[link], degrees, tree);
    }
}
