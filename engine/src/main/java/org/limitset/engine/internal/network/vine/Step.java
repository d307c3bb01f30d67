package org.limitset.engine.internal.network.vine;

/**
 * One Student t link. With ν degrees of freedom, a residual a given its partner b is ρb + √((1 − ρ²)(ν + b²)/(ν + 1))
 * times a t score with ν + 1. The loops are plain so that the compiler vectorises them, and in single precision, which is
 * finer than the tables that the scores come from and go to.
 *
 * @param rho ρ, when the given stations are in flood
 * @param slope what ρ loses for each unit in the sum of their {@linkplain Depth depths}
 * @param degrees ν, or 0 for a Gaussian link
 */
record Step(float rho, float slope, float degrees) {
    /** Keeps a step invertible. */
    static final float STRONGEST = 0.99f;

    /** Returns the step in some tree, counting from 0, of a vine whose second tree has so many degrees of freedom. */
    static Step of(double rho, double slope, int degrees, int tree) {
        return new Step((float) rho, (float) (slope / tree), degrees == 0 ? 0 : degrees + tree - 1);
    }

    /** Returns the nearest correlation that a link can have. */
    static double bounded(double rho) {
        return Math.max(-STRONGEST, Math.min(STRONGEST, rho));
    }

    /** Writes what is left of some residuals, given their partners. The depths matter only if there is a slope. */
    void condition(float[] residuals, float[] partners, float[] depths, float[] left) {
        if (slope != 0) {
            conditionSloped(residuals, partners, depths, left);
        } else if (degrees == 0) {
            combine(1 / spread(), residuals, -rho / spread(), partners, left);
        } else {
            condition(rho, degrees, 1 / spread(), residuals, partners, left);
        }
    }

    /** Undoes {@link #condition}. */
    void restore(float[] left, float[] partners, float[] depths, float[] residuals) {
        if (slope != 0) {
            restoreSloped(left, partners, depths, residuals);
        } else if (degrees == 0) {
            combine(spread(), left, rho, partners, residuals);
        } else {
            restore(rho, degrees, spread(), left, partners, residuals);
        }
    }

    /** Returns the part of the root that does not depend on b. */
    private float spread() {
        return (float) Math.sqrt((1 - (double) rho * rho) / (degrees + 1));
    }

    /** Returns the factor of b² in (ν + b²)/(ν + 1). */
    private float rising() {
        return degrees == 0 ? 0 : 1 / (degrees + 1);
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

    private void conditionSloped(float[] own, float[] partners, float[] depths, float[] out) {
        float rising = rising();
        for (int i = 0; i < out.length; i++) {
            float here = at(depths[i]);
            out[i] = (own[i] - here * partners[i]) / root(here, rising, partners[i]);
        }
    }

    private void restoreSloped(float[] left, float[] partners, float[] depths, float[] out) {
        float rising = rising();
        for (int i = 0; i < out.length; i++) {
            float here = at(depths[i]);
            out[i] = here * partners[i] + left[i] * root(here, rising, partners[i]);
        }
    }

    private float at(float depth) {
        return Math.max(-STRONGEST, Math.min(STRONGEST, rho - slope * depth));
    }

    private static float root(float rho, float rising, float partner) {
        return (float) Math.sqrt((1 - rho * rho) * (1 + rising * (partner * partner - 1)));
    }
}
