package org.limitset.api.internal.margins;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Draw;

/**
 * One station's posterior, as weights on fixed points. A replicate or another prior changes only the weights, which is
 * what makes a bootstrap quick.
 *
 * <p>Each parameter but the shape has a normal prior around its start, of a quarter of its range, which only keeps a record
 * of a few years from going astray.
 */
final class Posterior {
    private static final int TRIAL_POINTS = 64;
    static final int POINTS = 384;
    private static final int MOST_ROUNDS = 12;

    final Likelihood likelihood;
    private final Cloud cloud;

    /** Each point's log prior, less the log of the points' density there. */
    private final double[] base = new double[POINTS];

    private final double[] ofRecord = new double[POINTS];
    private final byte[] bins = new byte[POINTS];
    private volatile float @Nullable [][] terms;

    /** Takes the shape's position among the parameters, or −1, and its prior before any pooling. */
    Posterior(Likelihood likelihood, int shape, ShapeSpread unpooled) {
        this.likelihood = likelihood;
        double[] start = likelihood.start();
        double[] doubts = IntStream.range(0, start.length)
                .mapToDouble(p -> likelihood.range(p) / 4)
                .toArray();
        ToDoubleFunction<double[]> others = point -> {
            double sum = 0;
            for (int p = 0; p < point.length; p++) {
                double z = p == shape || doubts[p] == 0 ? 0 : (point[p] - start[p]) / doubts[p];
                sum -= z * z / 2;
            }
            return sum;
        };
        ToDoubleFunction<double[]> prior = point -> others.applyAsDouble(point)
                + (shape < 0 ? 0 : Math.log(unpooled.density(likelihood.share(shape, point[shape]))));
        double[] counts = likelihood.counts(Draw.RECORD);
        ToDoubleFunction<double[]> logDensity = point -> likelihood.at(point, counts) + prior.applyAsDouble(point);
        Cloud trial = Cloud.around(TRIAL_POINTS, likelihood.mode(counts, prior, 0.05), logDensity);
        for (int round = 1; trial.size < POINTS; round++) {
            Cloud from = trial;
            double[] weights = normalised(IntStream.range(0, from.size)
                    .mapToDouble(k -> logDensity.applyAsDouble(from.point(k)) - from.logDensity(k))
                    .toArray());
            // The last cloud is adapted to one of which a third of the points counted.
            boolean covered =
                    1 / Arrays.stream(weights).map(weight -> weight * weight).sum() > from.size / 3.0;
            trial = from.adapted(covered || round == MOST_ROUNDS ? POINTS : TRIAL_POINTS * Math.min(round, 4), weights);
        }
        this.cloud = trial;
        for (int k = 0; k < POINTS; k++) {
            double[] point = cloud.point(k);
            base[k] = others.applyAsDouble(point) - cloud.logDensity(k);
            ofRecord[k] = base[k] + likelihood.at(point, counts);
            bins[k] = (byte) (shape < 0 ? 0 : ShapeSpread.bin(likelihood.share(shape, point[shape])));
        }
    }

    /** Returns each point's parameters, or nothing for one beyond their bounds. */
    double @Nullable [] parameters(int point) {
        return likelihood.parameters(cloud.point(point));
    }

    /** Returns the points' weights in a draw, under a flat prior on the shape. */
    double[] weights(Draw draw) {
        if (draw == Draw.RECORD) {
            return normalised(ofRecord.clone());
        }
        double[] counts = likelihood.counts(draw);
        float[][] each = terms();
        double[] logs = base.clone();
        for (int t = 0; t < counts.length; t++) {
            float[] term = each[t];
            double count = counts[t];
            for (int k = 0; count > 0 && k < POINTS; k++) {
                logs[k] += count * term[k];
            }
        }
        return normalised(logs);
    }

    /** Returns the likelihood of each of {@link ShapeSpread}'s shapes, up to a factor. */
    double[] ofShapes(double[] weights) {
        double[] sums = new double[ShapeSpread.BINS];
        for (int k = 0; k < POINTS; k++) {
            sums[bins[k]] += weights[k];
        }
        return sums;
    }

    /** Returns the weights under a prior on those shapes. */
    double[] under(double[] weights, double[] prior) {
        double[] product = new double[POINTS];
        double total = 0;
        for (int k = 0; k < POINTS; k++) {
            product[k] = weights[k] * prior[bins[k]];
            total += product[k];
        }
        for (int k = 0; k < POINTS; k++) {
            product[k] /= total;
        }
        return product;
    }

    /** Only a bootstrap needs each term at each point, so they are kept only once it asks. */
    private float[][] terms() {
        float[][] each = terms;
        if (each == null) {
            each = new float[likelihood.size()][POINTS];
            for (int k = 0; k < POINTS; k++) {
                double[] values = parameters(k);
                for (int t = 0; t < each.length; t++) {
                    each[t][k] = values == null ? Float.NEGATIVE_INFINITY : (float) likelihood.ofTerm(t, values);
                }
            }
            terms = each;
        }
        return each;
    }

    private static double[] normalised(double[] logs) {
        double top = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            top = Math.max(top, log);
        }
        double total = 0;
        for (int k = 0; k < logs.length; k++) {
            logs[k] = logs[k] > top - 30 ? Math.exp(logs[k] - top) : 0;
            total += logs[k];
        }
        for (int k = 0; k < logs.length; k++) {
            logs[k] /= Math.max(1, total);
        }
        return logs;
    }
}
