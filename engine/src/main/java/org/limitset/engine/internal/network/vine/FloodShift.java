package org.limitset.engine.internal.network.vine;

/**
 * What a tree's correlations lack in floods. In each station's own floods, its partners' residuals are regressed on its own.
 * The links' correlations should then be the coefficients, and what is missing is fitted as a line in the {@link Depth} of
 * the given stations. Choosing events by one side of a link leaves the other side's distribution as it is.
 */
final class FloodShift {
    /** A term counts only as far as it passes so many standard errors. */
    private static final double CLEARLY = 2;

    private final float[] weights;

    /** By event, since the links of one event are not independent: the scores of the shift, and of the slope. */
    private final double[] scores;

    private final double[] byDepth;

    private double information;
    private double depths;
    private double squares;

    /**
     * The line.
     *
     * @param shift what to add to each correlation when the given stations are in flood
     * @param slope what that loses for each unit of their mean depth
     */
    record Line(double shift, double slope) {}

    /** Takes how often each event counts. */
    FloodShift(float[] weights) {
        this.weights = weights;
        this.scores = new double[weights.length];
        this.byDepth = new double[weights.length];
    }

    /** Adds one link in one event: the flooded station's residual, how much higher the other's is than due, and the depth. */
    void add(int event, double flooded, double surplus, double depth) {
        double weight = weights[event] * flooded * flooded;
        scores[event] += flooded * surplus;
        byDepth[event] += flooded * surplus * depth;
        information += weight;
        depths += weight * depth;
        squares += weight * depth * depth;
    }

    /** Fits the line, or its shift alone. */
    Line fit(boolean sloped) {
        if (!(information > 0)) {
            return new Line(0, 0);
        }
        double middle = depths / information;
        double spread = squares - middle * depths;
        double slope = sloped && spread > 1e-9 * information ? clear(middle, -1) / spread : 0;
        return new Line(clear(1, 0) / information + slope * middle, slope);
    }

    /** Returns the sum of a mix of the two scores, less what chance could give. */
    private double clear(double ofScore, double ofDepth) {
        double sum = 0;
        double variance = 0;
        for (int i = 0; i < weights.length; i++) {
            double score = ofScore * scores[i] + ofDepth * byDepth[i];
            sum += weights[i] * score;
            variance += weights[i] * score * score;
        }
        double chance = CLEARLY * CLEARLY * variance;
        return sum * sum > chance ? sum - chance / sum : 0;
    }
}
