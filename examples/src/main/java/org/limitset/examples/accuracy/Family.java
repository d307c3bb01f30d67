package org.limitset.examples.accuracy;

import java.util.List;

/** The known models. The first six make the main table, and the others show how far its figures carry. */
enum Family {
    GAUSSIAN("Gaussian tree", Kind.TREE, Double.POSITIVE_INFINITY, 0.75, 0.97),
    STUDENT("t pairs", Kind.TREE, 5, 0.75, 0.97),
    SHARED_SCALE("shared-scale t", Kind.SHARED_SCALE, 5, 0.75, 0.97),
    LOGISTIC("logistic", Kind.LOGISTIC, Double.NaN, 0.25, 0.7),
    GAUSSIAN_FIELD("Gaussian field", Kind.FIELD, Double.POSITIVE_INFINITY, 1.2, 1.2),
    STUDENT_FIELD("t field", Kind.FIELD, 5, 1.2, 1.2),
    INVERTED_LOGISTIC("inverted logistic", Kind.INVERTED_LOGISTIC, Double.NaN, 0.25, 0.7),
    ASYMMETRIC("asymmetric logistic", Kind.ASYMMETRIC_LOGISTIC, Double.NaN, 0.25, 0.7),
    SHARED_FACTOR("Gaussian tree with a shared factor", Kind.SHARED_FACTOR, Double.POSITIVE_INFINITY, 0.5, 0.9),
    STUDENT_10("t pairs, 10 df", Kind.TREE, 10, 0.75, 0.97),
    WEAK_GAUSSIAN("weak Gaussian tree", Kind.TREE, Double.POSITIVE_INFINITY, 0.3, 0.7),
    WEAK_STUDENT("weak t pairs", Kind.TREE, 5, 0.3, 0.7);

    static final List<Family> MAIN = List.of(values()).subList(0, 6);

    /** How the stations are joined. */
    enum Kind {
        /** A pair copula on each edge of a tree. */
        TREE,
        /** One multivariate t, whose correlations multiply along a tree. */
        SHARED_SCALE,
        /** One logistic extreme-value copula. */
        LOGISTIC,
        /** The same turned over, whose dependence fades fast. */
        INVERTED_LOGISTIC,
        /** Each station takes its own share of its floods from one logistic copula. No family of {@code auto} is like it. */
        ASYMMETRIC_LOGISTIC,
        /** A Gaussian tree on exponential margins, plus one exponential variable at all stations. Nor is any like this. */
        SHARED_FACTOR,
        /** One multivariate normal or t at random points of the unit square, with correlation exp(−distance / range). */
        FIELD
    }

    final String label;
    final Kind kind;
    final double degrees;

    /** The range of the edges' correlations, of the logistic γ, or of a field's range. */
    final double low;

    final double high;

    Family(String label, Kind kind, double degrees, double low, double high) {
        this.label = label;
        this.kind = kind;
        this.degrees = degrees;
        this.low = low;
        this.high = high;
    }
}
