package org.limitset.plugins.samplers;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.api.AngularSampler;
import org.limitset.api.Option;
import org.limitset.api.Points;

/**
 * The observed angles, smoothed. With s = √w and m the mean of s, a new angle is the square of m + √(1 − h²)(s − m) + h
 * ε, where ε has the covariance of s. The shrinkage makes room for the noise, so the mean and covariance of s stay as
 * they were and stations that move together still do. The noise is in proportion to ‖s − m‖, which keeps central angles, on
 * which joint floods depend, from being smeared outward.
 */
public final class KernelSampler implements AngularSampler {
    private static final Option<Double> BANDWIDTH =
            Option.number("bandwidth", 0.2, 0, 1, "the noise, as a share of the angles' own spread");
    /** The noise is a random combination of this many centred angles. */
    private static final int TERMS = 8;

    /** Creates the plugin. */
    public KernelSampler() {}

    @Override
    public String name() {
        return "kernel";
    }

    @Override
    public String description() {
        return "The observed angles smoothed on the simplex, keeping their dependence.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BANDWIDTH, WeightedDraws.ANGLES);
    }

    @Override
    public Points angles(Points observed, Context context) {
        double[][] roots = Arrays.stream(
                        WeightedDraws.of(observed.weights(), context.options().get(WeightedDraws.ANGLES)))
                .mapToObj(i -> Arrays.stream(observed.row(i)).map(Math::sqrt).toArray())
                .toArray(double[][]::new);
        double[] mean = new double[observed.dimension()];
        Arrays.setAll(
                mean, j -> Arrays.stream(roots).mapToDouble(root -> root[j]).sum() / roots.length);
        double bandwidth = context.options().get(BANDWIDTH);
        RandomGenerator random = context.random();
        double[] distances = Arrays.stream(roots)
                .mapToDouble(root -> squaredDistance(root, mean))
                .toArray();
        double typical = Math.max(Arrays.stream(distances).average().orElseThrow(), Double.MIN_NORMAL);
        double[][] smoothed = new double[roots.length][];
        for (int i = 0; i < roots.length; i++) {
            double[] point = mean.clone();
            addCentred(point, Math.sqrt(1 - bandwidth * bandwidth), roots[i], mean);
            double noise = bandwidth * Math.sqrt(distances[i] / typical / TERMS);
            for (int term = 0; term < TERMS; term++) {
                addCentred(point, noise * random.nextGaussian(), roots[random.nextInt(roots.length)], mean);
            }
            Arrays.setAll(point, j -> point[j] * point[j]);
            smoothed[i] = point;
        }
        return Points.ofRows(smoothed).angles();
    }

    private static double squaredDistance(double[] root, double[] mean) {
        return IntStream.range(0, root.length)
                .mapToDouble(j -> Math.pow(root[j] - mean[j], 2))
                .sum();
    }

    private static void addCentred(double[] point, double factor, double[] root, double[] mean) {
        for (int j = 0; j < point.length; j++) {
            point[j] += factor * (root[j] - mean[j]);
        }
    }
}
