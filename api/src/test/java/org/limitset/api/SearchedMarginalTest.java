package org.limitset.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default marginal against gauges whose marginals are known in closed form. */
class SearchedMarginalTest {
    private static final int TRIALS = 20;

    private final SplittableRandom random = new SplittableRandom(3);

    @ParameterizedTest
    @CsvSource({"2,1", "3,1", "3,2", "4,2", "6,3", "10,1", "10,2"})
    void followsTheKinksOfTheLogisticGauge(int size, int kept) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double gamma = random.nextDouble(0.05, 1);
            double[] x = point(kept);
            double found = Gauge.of(size, y -> logistic(y, gamma))
                    .marginal(first(kept))
                    .value(x);
            assertEquals(logistic(x, gamma), found, 1e-10);
        }
    }

    /** Stretching the dropped coordinates moves the minimum off every seed, and leaves its value alone. */
    @ParameterizedTest
    @CsvSource({"2,1", "3,1", "4,1", "4,2", "6,2"})
    void needsNoStandardMargins(int size, int kept) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] stretch = random.doubles(size, -2.5, 2.5).map(Math::exp).toArray();
            Gauge gauge = Gauge.of(size, y -> logistic(times(y, stretch), 0.4));
            double[] x = point(kept);
            double expected = logistic(times(x, stretch), 0.4);
            assertEquals(expected, gauge.marginal(first(kept)).value(x), 1e-7 * expected);
        }
    }

    /** The ends of a chain of Gaussian pairs are Gaussian, with the product of the correlations. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6, 10})
    void descendsAChainOfGaussianPairs(int size) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] rho = random.doubles(size - 1, 0.5, 0.98).toArray();
            Gauge chain = Gauge.of(
                    size,
                    y -> y[0]
                            + IntStream.range(1, size)
                                    .mapToDouble(j -> gaussian(y[j - 1], y[j], rho[j - 1]) - y[j - 1])
                                    .sum());
            double[] x = point(2);
            double expected = gaussian(x[0], x[1], Arrays.stream(rho).reduce(1, (a, b) -> a * b));
            assertEquals(expected, chain.marginal(0, size - 1).value(x), 1e-9 * expected);
        }
    }

    /** The least of several gauges has a valley for each, and its marginal is the least of theirs. */
    @ParameterizedTest
    @CsvSource({"2,1", "3,2", "3,1", "4,2", "4,1"})
    void findsTheDeepestOfSeveralValleys(int size, int kept) {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<double[]> stretches = Stream.generate(() -> IntStream.range(0, size)
                            .mapToDouble(j -> j < kept ? random.nextDouble(1, 1.2) : 1 / random.nextDouble(0.1, 1))
                            .toArray())
                    .limit(3)
                    .toList();
            ToDoubleFunction<double[]> least = y -> stretches.stream()
                    .mapToDouble(stretch -> logistic(times(y, stretch), 0.5))
                    .min()
                    .orElseThrow();
            double[] x = point(kept);
            assertEquals(
                    least.applyAsDouble(x),
                    Gauge.of(size, least).marginal(first(kept)).value(x),
                    1e-7);
        }
    }

    @Test
    void isAffordableWithNineStationsDropped() {
        AtomicInteger calls = new AtomicInteger();
        Gauge margin = Gauge.of(10, y -> logistic(y, 0.3) + 0 * calls.incrementAndGet())
                .marginal(4);
        for (int i = 1; i <= 100; i++) {
            assertEquals(i, margin.value(new double[] {i}), 1e-9);
        }
        assertTrue(calls.get() < 50_000, calls + " evaluations");
    }

    @Test
    void takesAMarginalOfAMarginalByTheRightStations() {
        Gauge gauge = Gauge.of(4, y -> y[0] + 2 * y[1] + 3 * y[2] + 4 * y[3]);
        assertEquals(2 + 40, gauge.marginal(1, 2, 3).marginal(0, 2).value(new double[] {1, 10}), 1e-12);
        assertEquals(0, gauge.marginal(1, 2).value(new double[2]));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void passesNanOn(int size) {
        Gauge broken = Gauge.of(size, y -> y[1] > 0.5 ? Double.NaN : y[0] + y[1]);
        assertEquals(Double.NaN, broken.marginal(0).value(new double[] {1}));
    }

    private double[] point(int size) {
        return random.doubles(size, 0.01, 5).toArray();
    }

    private static int[] first(int count) {
        return IntStream.range(0, count).toArray();
    }

    private static double[] times(double[] x, double[] factors) {
        return IntStream.range(0, x.length).mapToDouble(j -> x[j] * factors[j]).toArray();
    }

    private static double logistic(double[] x, double gamma) {
        return Arrays.stream(x).sum() / gamma
                + (1 - x.length / gamma) * Arrays.stream(x).min().orElseThrow();
    }

    private static double gaussian(double a, double b, double rho) {
        return (a + b - 2 * rho * Math.sqrt(a * b)) / (1 - rho * rho);
    }
}
