package org.limitset.engine.internal.network.vine;

/**
 * One Student t link. With ν degrees of freedom, a residual a given its partner b is ρb + √((1 − ρ²)(ν + b²)/(ν + 1))
 * times a t score with ν + 1. The loops are plain so that the compiler vectorises them.
 *
 * @param rho ρ
 * @param degrees ν, or 0 for a Gaussian link
 * @param spread the part of that root which does not depend on b
 */
record Step(double rho, double degrees, double spread) {

    /** Returns the step in some tree, counting from 0, of a vine whose second tree has so many degrees of freedom. */
    static Step of(double rho, int degrees, int tree) {
        int own = degrees == 0 ? 0 : degrees + tree - 1;
        return new Step(rho, own, Math.sqrt((1 - rho * rho) / (own + 1)));
    }

    /** Writes what is left of some residuals, given their partners. */
    void condition(double[] residuals, double[] partners, int count, double[] left) {
        double scale = 1 / spread;
        if (degrees == 0) {
            for (int i = 0; i < count; i++) {
                left[i] = (residuals[i] - rho * partners[i]) * scale;
            }
        } else {
            for (int i = 0; i < count; i++) {
                left[i] = (residuals[i] - rho * partners[i]) * scale / Math.sqrt(degrees + partners[i] * partners[i]);
            }
        }
    }

    /** Undoes {@link #condition}. */
    void restore(double[] left, double[] partners, int count, double[] residuals) {
        if (degrees == 0) {
            for (int i = 0; i < count; i++) {
                residuals[i] = rho * partners[i] + spread * left[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                residuals[i] = rho * partners[i] + spread * left[i] * Math.sqrt(degrees + partners[i] * partners[i]);
            }
        }
    }
}
