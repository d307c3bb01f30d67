package org.limitset.engine.internal.network.edges;

/**
 * What the edges of a network share, and one edge could not tell by itself.
 *
 * @param degrees under {@code auto}, the ν of a Student t edge, or 0 for a Gaussian one; 0 for a named family
 * @param angular κ(1 − ρ²)/ρ², where ρ is the edge's parameter or, for a named family, the pair's tail correlation
 */
public record TailShape(int degrees, double angular) {

    /** Returns κ for a pair. */
    public double kappa(double rho) {
        return angular * rho * rho / (1 - rho * rho);
    }
}
