package org.limitset.api.internal.margins;

import java.util.List;
import org.limitset.api.internal.Simplex;

/**
 * How shapes are distributed across a network: Student t, so that a rare odd river keeps its own. Shapes are measured as
 * shares of their declared range.
 *
 * <p>Its centre and scale maximise the stations' marginal likelihoods. Weak priors on both carry a network of one or two
 * stations. Neighbours share their floods, so the centre is known only as well as from fewer, independent stations; what
 * stays unknown of it is added to the scale.
 *
 * @param centre its centre
 * @param scale its scale
 */
record ShapeSpread(double centre, double scale) {
    static final int BINS = 100;

    /** With a range of 1.6, as for the GEV, these are 0.15 and 0.07: rivers' shapes differ so between and within regions. */
    private static final double CENTRE_DOUBT = 0.094;

    private static final double USUAL_SCALE = 0.044;
    private static final double LOG_SCALE_DOUBT = 0.7;
    private static final double DEGREES = 8;

    /** Returns what is believed of one station's shape before any are seen. */
    static ShapeSpread unpooled(double start) {
        return new ShapeSpread(start, Math.hypot(CENTRE_DOUBT, USUAL_SCALE));
    }

    /**
     * Fits it to the stations' likelihoods of each bin.
     *
     * @param start the centre's prior mean
     * @param worth how much of an independent station each is worth
     */
    static ShapeSpread fit(List<double[]> stations, double start, double worth) {
        double[] best = Simplex.minimise(
                point -> {
                    double[] prior = new ShapeSpread(start + CENTRE_DOUBT * point[0], USUAL_SCALE * Math.exp(point[1]))
                            .weights();
                    double loss =
                            (point[0] * point[0] / worth + point[1] * point[1] / (LOG_SCALE_DOUBT * LOG_SCALE_DOUBT))
                                    / 2;
                    for (double[] station : stations) {
                        double sum = 0;
                        for (int b = 0; b < BINS; b++) {
                            sum += station[b] * prior[b];
                        }
                        loss -= Math.log(sum);
                    }
                    return loss;
                },
                new double[2],
                0.3,
                1e-3);
        double between = Math.pow(USUAL_SCALE * Math.exp(best[1]), 2);
        double information = stations.stream()
                .mapToDouble(station -> 1 / (between + variance(station) / worth))
                .sum();
        return new ShapeSpread(
                start + CENTRE_DOUBT * best[0],
                Math.sqrt(between + 1 / (1 / (CENTRE_DOUBT * CENTRE_DOUBT) + information)));
    }

    static int bin(double share) {
        return (int) Math.max(0, Math.min(BINS - 1, share * BINS));
    }

    /** Returns the same, with its centre moved by so many times its scale. */
    ShapeSpread moved(double deviate) {
        return new ShapeSpread(centre + deviate * scale, scale);
    }

    /** Returns its density, up to a constant. The bins cannot show a scale much finer than their width. */
    double density(double share) {
        double base = 1 + (share - centre) * (share - centre) / (DEGREES * (scale * scale + 1.0 / (BINS * BINS)));
        return 1 / (base * base * base * base * Math.sqrt(base));
    }

    /** Returns its weight on each bin. */
    double[] weights() {
        double[] weights = new double[BINS];
        double total = 0;
        for (int b = 0; b < BINS; b++) {
            weights[b] = density((b + 0.5) / BINS);
            total += weights[b];
        }
        for (int b = 0; b < BINS; b++) {
            weights[b] /= total;
        }
        return weights;
    }

    private static double variance(double[] weights) {
        double mean = 0;
        double square = 0;
        for (int b = 0; b < BINS; b++) {
            mean += weights[b] * b;
            square += weights[b] * b * b;
        }
        return Math.max(0, square - mean * mean) / (BINS * BINS);
    }
}
