package org.limitset.engine.internal.network.vine;

/** The two residuals of a link, as nearly normal scores, and what each event counts for. */
final class LinkSample {
    private final float[] first;
    private final float[] second;
    private final float[] weights;
    private final double perUnit;
    private final double weight;
    private final double firstMean;
    private final double secondMean;
    private final double firstScale;
    private final double secondScale;
    private final double correlation;

    /** Takes how often each event occurs and how much it matters. The latter array becomes their product. */
    LinkSample(float[] first, float[] second, float[] repeats, float[] weights) {
        double total = 0;
        double squares = 0;
        double a = 0;
        double b = 0;
        double aa = 0;
        double bb = 0;
        double ab = 0;
        for (int i = 0; i < weights.length; i++) {
            squares += repeats[i] * weights[i] * weights[i];
            weights[i] *= repeats[i];
            float weightedFirst = weights[i] * first[i];
            float weightedSecond = weights[i] * second[i];
            total += weights[i];
            a += weightedFirst;
            b += weightedSecond;
            aa += weightedFirst * first[i];
            bb += weightedSecond * second[i];
            ab += weightedFirst * second[i];
        }
        // Two records that never overlap leave no weight at all.
        total = Math.max(total, Double.MIN_NORMAL);
        this.first = first;
        this.second = second;
        this.weights = weights;
        this.perUnit = squares > 0 ? total / squares : 0;
        this.weight = total * perUnit;
        this.firstMean = a / total;
        this.secondMean = b / total;
        this.firstScale = scale(aa / total, firstMean);
        this.secondScale = scale(bb / total, secondMean);
        double found = (ab / total - firstMean * secondMean) * firstScale * secondScale;
        this.correlation = weight < 3 ? 0 : Step.bounded(found);
    }

    int count() {
        return weights.length;
    }

    /** Returns the sum of the events' weights, which is the number of equal events that would tell as much. */
    double weight() {
        return weight;
    }

    double weight(int event) {
        return weights[event] * perUnit;
    }

    double correlation() {
        return correlation;
    }

    /** Returns the first residual, centred and scaled. */
    double first(int event) {
        return (first[event] - firstMean) * firstScale;
    }

    /** Returns the second, likewise. */
    double second(int event) {
        return (second[event] - secondMean) * secondScale;
    }

    /**
     * Returns what a t copula gains in log-likelihood over the Gaussian, to second order in 1/ν. Even with no correlation,
     * its residuals are large together.
     */
    double gainOfStudent(int degrees) {
        if (degrees == 0 || weight < 3) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double product = first(i) * second(i);
            sum += weights[i] * product * product;
        }
        return (sum * perUnit - weight * (1 + 2 * correlation * correlation + 1.0 / degrees)) / (2 * degrees);
    }

    /** A series that is constant but for its rounding says nothing. */
    private static double scale(double meanSquare, double mean) {
        double variance = meanSquare - mean * mean;
        return variance > 1e-12 + 1e-6 * meanSquare ? 1 / Math.sqrt(variance) : 0;
    }
}
