package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * A multivariate normal or Student t. A joint tail is integrated by Genz's separation of variables on Sobol points, and for
 * the t over a grid of its shared scale as well.
 */
final class Elliptical implements Truth {
    private static final int POINTS = 1024;
    private static final int POINTS_FOR_A_PAIR = 64;
    private static final double LOG_SCALE_STEP = 0.25;

    private final RealMatrix correlation;
    private final RealMatrix root;
    private final double degrees;

    Elliptical(int size, ToDoubleBiFunction<Integer, Integer> correlations, double degrees) {
        this.correlation = MatrixUtils.createRealMatrix(size, size);
        IntStream.range(0, size * size)
                .forEach(e -> correlation.setEntry(
                        e / size,
                        e % size,
                        correlations.applyAsDouble(Math.min(e / size, e % size), Math.max(e / size, e % size))));
        this.root = new CholeskyDecomposition(correlation).getL();
        this.degrees = degrees;
    }

    /** Draws one event on the exponential scale. */
    double[] draw(RandomGenerator random) {
        double[] scores = root.operate(DoubleStream.generate(random::nextGaussian)
                .limit(root.getRowDimension())
                .toArray());
        if (Double.isInfinite(degrees)) {
            return Arrays.stream(scores).map(z -> -Math.log(beyond(z))).toArray();
        }
        double scale = Math.sqrt(new ChiSquaredDistribution(random, degrees).sample() / degrees);
        TDistribution margin = new TDistribution(null, degrees);
        return Arrays.stream(scores)
                .map(z -> -Math.log(margin.cumulativeProbability(-z / scale)))
                .toArray();
    }

    @Override
    public double all(Map<Integer, Double> levels) {
        int[] stations = levels.keySet().stream()
                .filter(j -> levels.getOrDefault(j, 0.0) > 0)
                .sorted(Comparator.comparing(j -> -levels.getOrDefault(j, 0.0)))
                .mapToInt(j -> j)
                .toArray();
        double[] tails = Arrays.stream(stations)
                .mapToDouble(j -> Math.exp(-levels.getOrDefault(j, 0.0)))
                .toArray();
        if (stations.length < 2) {
            return stations.length == 0 ? 1 : tails[0];
        }
        double[][] lower = new CholeskyDecomposition(correlation.getSubMatrix(stations, stations))
                .getL()
                .getData();
        int count = stations.length == 2 ? POINTS_FOR_A_PAIR : POINTS;
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(stations.length - 1);
        double[][] points = Stream.generate(sobol::nextVector)
                .limit(count)
                .map(point -> Arrays.stream(point).map(u -> u + 0.5 / count).toArray())
                .toArray(double[][]::new);
        if (Double.isInfinite(degrees)) {
            return normal(lower, Arrays.stream(tails).map(Elliptical::score).toArray(), points);
        }
        TDistribution margin = new TDistribution(null, degrees);
        double[] limits = Arrays.stream(tails)
                .map(tail -> -margin.inverseCumulativeProbability(tail))
                .toArray();
        ChiSquaredDistribution squares = new ChiSquaredDistribution(null, degrees);
        double sum = 0;
        double top = Math.min(3, 6 / Math.max(1, limits[0]));
        for (int k = 0; k * LOG_SCALE_STEP < 3.5; k++) {
            double scale = top * Math.exp(-k * LOG_SCALE_STEP);
            double square = degrees * scale * scale;
            sum += 2
                    * square
                    * squares.density(square)
                    * LOG_SCALE_STEP
                    * normal(
                            lower,
                            Arrays.stream(limits).map(limit -> limit * scale).toArray(),
                            points);
        }
        return sum;
    }

    private static double normal(double[][] lower, double[] limits, double[][] points) {
        double sum = 0;
        double[] drawn = new double[limits.length];
        for (double[] point : points) {
            double weight = 1;
            for (int j = 0; j < limits.length && weight > 1e-30; j++) {
                double mean = 0;
                for (int k = 0; k < j; k++) {
                    mean += lower[j][k] * drawn[k];
                }
                double chance = beyond((limits[j] - mean) / lower[j][j]);
                weight *= chance;
                drawn[j] = j < point.length ? score(point[j] * chance) : 0;
            }
            sum += weight;
        }
        return sum / points.length;
    }

    private static double beyond(double score) {
        return Erfc.value(score / Math.sqrt(2)) / 2;
    }

    private static double score(double tail) {
        return Math.sqrt(2) * InverseErfc.value(2 * tail);
    }
}
