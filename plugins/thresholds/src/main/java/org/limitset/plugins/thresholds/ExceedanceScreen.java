package org.limitset.plugins.thresholds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rules out the events that cannot exceed the kernel threshold, so that only the rest need it exactly.
 *
 * <p>An event is no exceedance if more than 1 − τ of its kernel weight lies clearly above its radius. That needs only
 * rough weights: here in single precision, and computed once per pair because the kernel is symmetric.
 */
final class ExceedanceScreen {
    /** Covers the rough weights' error, under 0.4% wherever they matter, and Φ(−BAND). */
    private static final double MARGIN = 0.004;
    /** Radii this many bandwidths above an event's are clearly above it. */
    private static final double BAND = 3.5;

    private final float[][] coordinates;
    private final double[] radii;
    private final float[] weights;

    /** Takes events sorted by radius, with coordinates in which a kernel weight is exp(−distance²). */
    ExceedanceScreen(double[][] coordinates, double[] radii, double[] weights) {
        this.coordinates = new float[(coordinates.length + 2) / 3 * 3][];
        // Padded to a multiple of three, and divided by 8 so that distance² is the y of exp(64 y).
        Arrays.setAll(
                this.coordinates,
                j -> j < coordinates.length ? floats(coordinates[j], 0.125) : new float[radii.length]);
        this.radii = radii;
        this.weights = floats(weights, 1);
    }

    /** Returns the positions of the events that may be exceedances. */
    int[] candidates(double tau, double radialBandwidth) {
        int size = radii.length;
        float[] kernel = new float[size];
        float[] below = new float[size];
        IntStream.Builder candidates = IntStream.builder();
        double odds = tau > MARGIN ? 1 / (tau - MARGIN) - 1 : Double.POSITIVE_INFINITY;
        int clear = 0;
        for (int i = 0; i < size; i++) {
            Arrays.fill(kernel, i + 1, size, 0);
            for (int j = 0; j < coordinates.length; j += 3) {
                addSquares(coordinates[j], coordinates[j + 1], coordinates[j + 2], i, kernel);
            }
            exponentiate(kernel, i + 1);
            spread(kernel, weights[i], below, i + 1);
            while (clear < size && radii[clear] <= radii[i] + BAND * radialBandwidth) {
                clear++;
            }
            double notAbove = below[i] + weights[i] + sum(kernel, i + 1, clear, Double.POSITIVE_INFINITY);
            if (sum(kernel, clear, size, odds * notAbove) < odds * notAbove) {
                candidates.add(i);
            }
        }
        return candidates.build().toArray();
    }

    private static void addSquares(float[] a, float[] b, float[] c, int centre, float[] sums) {
        float a0 = a[centre];
        float b0 = b[centre];
        float c0 = c[centre];
        for (int i = centre + 1; i < sums.length; i++) {
            float da = a[i] - a0;
            float db = b[i] - b0;
            float dc = c[i] - c0;
            sums[i] += da * da + db * db + dc * dc;
        }
    }

    /** Replaces y by about exp(−64 y). */
    private static void exponentiate(float[] kernel, int from) {
        for (int i = from; i < kernel.length; i++) {
            float y = kernel[i];
            float power = 1 + y * (1 + y * (0.5f + y * (1f / 6)));
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            kernel[i] = 1 / (power * power);
        }
    }

    private static void spread(float[] kernel, float weight, float[] below, int from) {
        for (int i = from; i < kernel.length; i++) {
            below[i] += weight * kernel[i];
        }
    }

    /** Adds weighted kernel values, stopping early once there is {@code enough}. */
    private double sum(float[] kernel, int from, int to, double enough) {
        double sum = 0;
        int i = from;
        for (; i + 4 <= to && sum < enough; i += 4) {
            sum += (kernel[i] * weights[i] + kernel[i + 1] * weights[i + 1])
                    + (kernel[i + 2] * weights[i + 2] + kernel[i + 3] * weights[i + 3]);
        }
        for (; i < to && sum < enough; i++) {
            sum += kernel[i] * weights[i];
        }
        return sum;
    }

    private static float[] floats(double[] values, double factor) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) (factor * values[i]);
        }
        return floats;
    }
}
