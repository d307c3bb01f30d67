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
 * @param correlations one per link, which is 0 in the first tree
 * @param degrees those of the second tree; 0 makes every higher link Gaussian
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record Vine(Structure structure, List<PairDensity> edges, double[] correlations, int degrees) {

    /** Returns the distribution of the residuals that a tree gives, counting trees from 0. */
    Student scores(int tree) {
        return Student.of(degrees == 0 ? 0 : degrees + tree);
    }

    /** Returns the step of a link in a higher tree. */
    Step step(int link, int tree) {
        return Step.of(correlations[link], degrees, tree);
    }
}
