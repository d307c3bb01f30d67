package org.limitset.plugins.margins;

import java.util.Arrays;
import org.limitset.api.FloodRecord;

/**
 * One station's generalised Pareto likelihood, as weights on a grid of shapes ξ and, for each, a few scales σ around its
 * best. The weights integrate over log σ, so those of one shape add up to that shape's marginal likelihood.
 */
final class TailLikelihood {
    static final int SHAPES = 50;
    static final int SCALES = 5;
    static final double STEP = 0.04;

    /** The grid steps over ξ = 0, so that no formula needs its limit there. */
    private static final double LOWEST = -0.58;

    /** The scales are so many standard errors apart. */
    private static final double SPACING = 1.25;

    private final double[] excesses;
    private final double[] scales = new double[SHAPES * SCALES];
    private final double[] weights = new double[SHAPES * SCALES];
    private final double[] ofShape = new double[SHAPES];

    TailLikelihood(FloodRecord.Tail sample) {
        double[] distinct = sample.excesses();
        int[] counts = sample.counts();
        excesses = new double[sample.size()];
        for (int k = 0, from = 0; k < distinct.length; from += counts[k++]) {
            Arrays.fill(excesses, from, from + counts[k], distinct[k]);
        }
        double best = excesses[excesses.length / 2];
        double highest = Double.NEGATIVE_INFINITY;
        for (int s = SHAPES - 1; s >= 0; s--) {
            double shape = shape(s);
            // With ξ < 0, the largest excess puts a floor under σ, so the scales are even in the log of the room above
            // it.
            double floor = Math.max(0, -shape * distinct[distinct.length - 1]);
            best = bestScale(shape, floor, best);
            double room = best - floor;
            double error = Math.min(1.5, 1 / (room * Math.sqrt((1 + shape) * sum(shape, best, true) / best)));
            double ratio = Math.exp(SPACING * error);
            double above = room / (ratio * ratio);
            for (int k = s * SCALES; k < (s + 1) * SCALES; k++, above *= ratio) {
                scales[k] = floor + above;
                weights[k] = logLikelihood(shape, scales[k]) + Math.log(error * above / scales[k]);
                highest = Math.max(highest, weights[k]);
            }
        }
        for (int k = 0; k < weights.length; k++) {
            // No weight is 0, so that some shapes with no end point always remain.
            weights[k] = Math.exp(Math.max(-200, weights[k] - highest));
            ofShape[k / SCALES] += weights[k];
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    static double shape(int index) {
        return LOWEST + STEP * index;
    }

    double scale(int node) {
        return scales[node];
    }

    double weight(int node) {
        return weights[node];
    }

    /** Returns the likelihood averaged over a distribution on the shapes. */
    double under(double[] prior) {
        return dot(ofShape, prior);
    }

    /** Returns about how far the shape is from its estimate, squared, on this station's own evidence. */
    double variance() {
        return 1.0 / excesses.length;
    }

    /** Solves (1 + ξ) Σ z / (σ + ξz) = k, by Newton's method on the reciprocal, which is nearly straight. */
    private double bestScale(double shape, double floor, double start) {
        double target = excesses.length / (1 + shape);
        double scale = Math.max(start, 1.01 * floor);
        for (int step = 0; step < 50; step++) {
            double sum = sum(shape, scale, false);
            double move = sum * (sum / target - 1) / sum(shape, scale, true);
            boolean close = Math.abs(move) < 0.02 * (scale - floor);
            scale = Math.max(scale + move, floor + (scale - floor) / 4);
            if (close) {
                break;
            }
        }
        return scale;
    }

    /** Returns Σ z / (σ + ξz), or the same with the denominator squared. */
    private double sum(double shape, double scale, boolean squared) {
        double sum = 0;
        for (double z : excesses) {
            double inverse = 1 / (scale + shape * z);
            sum += z * (squared ? inverse * inverse : inverse);
        }
        return sum;
    }

    /** One logarithm serves many factors. */
    private double logLikelihood(double shape, double scale) {
        double ratio = shape / scale;
        double logs = 0;
        double product = 1;
        for (double z : excesses) {
            product *= 1 + ratio * z;
            if (product > 1e100 || product < 1e-100) {
                logs += Math.log(product);
                product = 1;
            }
        }
        return -excesses.length * Math.log(scale) - (1 + 1 / shape) * (logs + Math.log(product));
    }
}
