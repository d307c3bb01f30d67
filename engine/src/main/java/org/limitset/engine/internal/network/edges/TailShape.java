package org.limitset.engine.internal.network.edges;

import java.util.Optional;

/**
 * What the edges of a network share, and one edge could not tell by itself.
 *
 * @param copula the family that {@code auto} takes; nothing for a named gauge
 * @param angular κ(1 − ρ²)/ρ², where ρ is the edge's parameter or, for a named gauge, the pair's tail correlation. The
 *     larger it is, the more of the dependence fades as floods grow.
 */
public record TailShape(Optional<EdgeCopula> copula, double angular) {

    /** Returns κ for a pair. */
    public double kappa(double rho) {
        return angular * rho * rho / (1 - rho * rho);
    }
}
