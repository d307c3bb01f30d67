package org.limitset.engine.internal.network.vine;

/**
 * One Student t link. With ν degrees of freedom, a residual a given its partner b is ρb + √((1 − ρ²)(ν + b²)/(ν + 1))
 * times a t score with ν + 1. The loops are plain so that the compiler vectorises them, and in single precision, which is
 * finer than the tables that the scores come from and go to.
 *
 * @param rho ρ
 * @param degrees ν, or 0 for a Gaussian link
 * @param spread the part of that root which does not depend on b
 */
record Step(float rho, float degrees, float spread) {
    /** Returns the step in some tree, counting from 0, of a vine whose second tree has so many degrees of freedom. */
    static Step of(double rho, int degrees, int tree) {
        int own = degrees == 0 ? 0 : degrees + tree - 1;
        return new Step((float) rho, own, (float) Math.sqrt((1 - rho * rho) / (own + 1)));
    }

    /** Writes what is left of some residuals, given their partners. */
    void condition(float[] residuals, float[] partners, float[] left) {
        if (degrees == 0) {
            combine(1 / spread, residuals, -rho / spread, partners, left);
        } else {
            condition(rho, degrees, 1 / spread, residuals, partners, left);
        }
    }

    /** Undoes {@link #condition}. */
    void restore(float[] left, float[] partners, float[] residuals) {
        if (degrees == 0) {
            combine(spread, left, rho, partners, residuals);
        } else {
            restore(rho, degrees, spread, left, partners, residuals);
        }
    }

    private static void combine(float ofFirst, float[] first, float ofSecond, float[] second, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = ofFirst * first[i] + ofSecond * second[i];
        }
    }

    private static void condition(float rho, float degrees, float scale, float[] own, float[] partners, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float partner = partners[i];
            out[i] = (own[i] - rho * partner) * scale / (float) Math.sqrt(degrees + partner * partner);
        }
    }

    private static void restore(float rho, float degrees, float spread, float[] left, float[] partners, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float partner = partners[i];
            out[i] = rho * partner + spread * left[i] * (float) Math.sqrt(degrees + partner * partner);
        }
    }
}
