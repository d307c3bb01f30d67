package org.limitset.plugins.thresholds;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/** The τ quantile of a mixture of normal distributions, one at each of some sorted radii, for any mixing weights. */
final class SmoothedQuantile {
    /** Beyond this many bandwidths Φ is taken as 0 or 1. */
    private static final int REACH = 8;

    private static final int STEPS = 128;
    /** Φ and its slope per step on a grid, for cubic interpolation within 1e-11. */
    private static final double[] CDF = tabulate(z -> 0.5 * Erfc.value(-z / Math.sqrt(2)));

    private static final double[] SLOPE = tabulate(z -> Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI) / STEPS);

    private final double[] radii;
    private final double bandwidth;
    private final double tau;

    SmoothedQuantile(double[] radii, double bandwidth, double tau) {
        this.radii = radii;
        this.bandwidth = bandwidth;
        this.tau = tau;
    }

    double bandwidth() {
        return bandwidth;
    }

    /** Solves by Newton's method, kept within a bracket around the unsmoothed quantile. */
    double of(double[] weights) {
        double target = (1 - tau) * total(weights);
        int middle = radii.length - 1;
        double above = 0;
        while (middle > 0 && above + weights[middle] <= target) {
            above += weights[middle--];
        }
        double low = radii[middle] - REACH * bandwidth;
        double high = radii[middle] + REACH * bandwidth;
        double root = radii[middle];
        for (int iteration = 0; iteration < 100; iteration++) {
            // The unsmoothed weight above the root's index, corrected for the radii within reach of the root.
            double excess = target - above;
            double slope = 0;
            for (int i = countBelow(radii, root - REACH * bandwidth); i < radii.length; i++) {
                double position = ((root - radii[i]) / bandwidth + REACH) * STEPS;
                if (position < 0) {
                    break;
                }
                int cell = (int) position;
                double t = position - cell;
                double rise = CDF[cell + 1] - CDF[cell];
                double square = 3 * rise - 2 * SLOPE[cell] - SLOPE[cell + 1];
                double cube = SLOPE[cell] + SLOPE[cell + 1] - 2 * rise;
                excess +=
                        weights[i] * (CDF[cell] + t * (SLOPE[cell] + t * (square + t * cube)) - (i <= middle ? 1 : 0));
                slope += weights[i] * (SLOPE[cell] + t * (2 * square + 3 * t * cube));
            }
            if (excess < 0) {
                low = root;
            } else {
                high = root;
            }
            double step = -excess / slope * bandwidth / STEPS;
            if (Math.abs(step) < 1e-6 * bandwidth) {
                root += step;
                break;
            }
            root = root + step > low && root + step < high ? root + step : (low + high) / 2;
        }
        return Math.max(root, Double.MIN_NORMAL);
    }

    /** Returns how many of the sorted values are below {@code value}. */
    static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double total(double[] weights) {
        double sum = 0;
        int i = 0;
        for (; i + 4 <= weights.length; i += 4) {
            sum += (weights[i] + weights[i + 1]) + (weights[i + 2] + weights[i + 3]);
        }
        for (; i < weights.length; i++) {
            sum += weights[i];
        }
        return sum;
    }

    private static double[] tabulate(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, 2 * REACH * STEPS + 1)
                .mapToDouble(i -> function.applyAsDouble((double) i / STEPS - REACH))
                .toArray();
    }
}
