package org.limitset.examples.accuracy;

/** The known models. The first three make the main table, and the others show how far its figures carry. */
enum Family {
    GAUSSIAN("Gaussian", Double.POSITIVE_INFINITY, 0.75, 0.97),
    STUDENT("t, 5 df", 5, 0.75, 0.97),
    LOGISTIC("logistic", Double.NaN, 0.25, 0.7),
    STUDENT_3("t, 3 df", 3, 0.75, 0.97),
    STUDENT_10("t, 10 df", 10, 0.75, 0.97),
    WEAK_GAUSSIAN("weak Gaussian", Double.POSITIVE_INFINITY, 0.3, 0.7),
    WEAK_STUDENT("weak t, 5 df", 5, 0.3, 0.7);

    final String label;
    final double degrees;

    /** The range of the edges' correlations, or of the logistic γ. */
    final double low;

    final double high;

    Family(String label, double degrees, double low, double high) {
        this.label = label;
        this.degrees = degrees;
        this.low = low;
        this.high = high;
    }
}
