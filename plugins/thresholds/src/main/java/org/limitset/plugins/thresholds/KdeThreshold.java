package org.limitset.plugins.thresholds;

import java.util.Arrays;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;

/**
 * The kernel threshold of one set of events, sorted by radius. It takes memory for one row of kernel weights at a time.
 * The loops over events are kept short and free of branches and sums, which is what the JIT turns into vector code.
 */
final class KdeThreshold implements RadialThreshold {
    private final Points events;
    private final double tau;
    private final double scale;
    private final int[] order;
    private final double[] radii;
    private final double[] weights;
    /** The first d − 1 angular coordinates, scaled so that a kernel weight is exp(−distance²). */
    private final double[][] coordinates;

    private final SmoothedQuantile quantile;

    KdeThreshold(Points events, double tau, double bandwidth, double radialBandwidth) {
        this.events = events;
        this.tau = tau;
        this.scale = Math.sqrt(0.5) / bandwidth;
        this.order = ascending(events.radii());
        Points sorted = events.rows(order);
        this.radii = sorted.radii();
        this.weights = sorted.weights();
        Points angles = sorted.angles();
        this.coordinates = new double[events.dimension() - 1][];
        for (int j = 0; j < coordinates.length; j++) {
            double[] column = angles.column(j);
            for (int i = 0; i < column.length; i++) {
                column[i] *= scale;
            }
            coordinates[j] = column;
        }
        this.quantile = new SmoothedQuantile(radii, radialBandwidth, tau);
    }

    @Override
    public double at(double[] angle) {
        double[] kernel = new double[radii.length];
        squaredDistances(Arrays.stream(angle).map(w -> w * scale).toArray(), kernel);
        // Measured from the nearest event, so that the weights cannot all underflow far from the data.
        double nearest = Double.POSITIVE_INFINITY;
        for (double distance : kernel) {
            nearest = distance < nearest ? distance : nearest;
        }
        weigh(kernel, nearest);
        return quantile.of(kernel);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the shortcut needs the very events that were bound
    public double[] whereExceeded(Points points) {
        if (points != events) {
            return RadialThreshold.super.whereExceeded(points);
        }
        double[] thresholds = new double[radii.length];
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
        double[] kernel = new double[radii.length];
        double[] centre = new double[coordinates.length];
        for (int i : new ExceedanceScreen(coordinates, radii, weights).candidates(tau, quantile.bandwidth())) {
            for (int j = 0; j < centre.length; j++) {
                centre[j] = coordinates[j][i];
            }
            squaredDistances(centre, kernel);
            weigh(kernel, 0);
            double threshold = quantile.of(kernel);
            if (radii[i] > threshold) {
                thresholds[order[i]] = threshold;
            }
        }
        return thresholds;
    }

    private void squaredDistances(double[] centre, double[] sums) {
        Arrays.fill(sums, 0);
        for (int j = 0; j < coordinates.length; j++) {
            addSquares(coordinates[j], centre[j], sums);
        }
    }

    private static void addSquares(double[] column, double centre, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            double difference = column[i] - centre;
            sums[i] += difference * difference;
        }
    }

    /**
     * Turns squared distances x into weight × exp(nearest − x). Math.exp does not vectorise, so this is a Taylor
     * polynomial at x / 1024 squared ten times, which is within 1e-11 of the largest weight.
     */
    private void weigh(double[] kernel, double nearest) {
        for (int i = 0; i < kernel.length; i++) {
            double y = (kernel[i] - nearest) * (1.0 / 1024);
            kernel[i] = 1 + y * (1 + y * (0.5 + y * (1.0 / 6 + y * (1.0 / 24))));
        }
        for (int i = 0; i < kernel.length; i++) {
            double power = kernel[i] * kernel[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            kernel[i] = weights[i] / (power * power);
        }
    }

    /** The indices that sort the values, without boxing them. */
    private static int[] ascending(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] order = new int[values.length];
        int[] ties = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int first = SmoothedQuantile.countBelow(sorted, values[i]);
            order[first + ties[first]++] = i;
        }
        return order;
    }
}
