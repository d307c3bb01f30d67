package org.limitset.plugins.thresholds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.limitset.api.Gauge;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.api.RadialThreshold;
import org.limitset.api.ThresholdEstimator;

/** The three estimators against their definitions. */
class ThresholdValuesTest {

    @Property(tries = 25, seed = "1")
    void kdeSolvesItsEquationNearAndFarFromTheData(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int stations, @ForAll boolean narrow) {
        Points events = events(seed, stations, 200);
        double bandwidth = narrow ? 0.002 : 0.05;
        RadialThreshold threshold = bind(new KdeEstimator(), events, Map.of("bandwidth", bandwidth));
        double[] corner = new double[stations];
        corner[0] = 1;
        for (double[] angle :
                List.of(corner, events.angles().row(0), events.angles().row(1))) {
            assertEquals(0.85, kernelCdf(events, angle, bandwidth, threshold.at(angle)), 1e-8);
        }
    }

    @Property(tries = 25, seed = "2")
    void theScreenLosesNoExceedance(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int stations) {
        Points events = events(seed, stations, 600);
        RadialThreshold threshold = bind(new KdeEstimator(), events, Map.of());
        RadialThreshold unscreened = threshold::at;
        assertArrayEquals(unscreened.whereExceeded(events), threshold.whereExceeded(events), 1e-8);
    }

    @Test
    void binnedAveragesTheQuantilesOfTheBoxesThatHoldAnAngle() {
        Points events = events(3, 2, 2000);
        double[] first = events.angles().column(0);
        double expected = DoubleStream.of(0.4, 0.5)
                .map(centre -> {
                    Points box = events.rows(IntStream.range(0, 2000)
                            .filter(i -> Math.abs(first[i] - centre) < 0.1)
                            .toArray());
                    return box.quantile(box.radii(), 0.85);
                })
                .average()
                .orElseThrow();
        assertEquals(
                expected,
                bind(new BinnedEstimator(), events, Map.of("bins", 10)).at(new double[] {0.43, 0.57}),
                1e-12);
    }

    @Test
    void binnedRefusesSixStations() {
        InputException error =
                assertThrows(InputException.class, () -> bind(new BinnedEstimator(), events(1, 6, 50), Map.of()));
        assertTrue(error.getMessage().contains("up to 5 stations, not 6"));
    }

    @Test
    void theGaugeThresholdIsALevelSetOfItsPilot() {
        Points events = Points.ofRows(IntStream.rangeClosed(0, 100)
                .mapToObj(i -> new double[] {i, i / 2.0})
                .toArray(double[][]::new));
        assertEquals(85 / 0.8, bind(new GaugeEstimator(), events, Map.of()).at(new double[] {0.2, 0.8}), 1e-6);
    }

    private static double kernelCdf(Points events, double[] angle, double bandwidth, double radius) {
        Points angles = events.angles();
        double[] radii = events.radii();
        double[] exponents = IntStream.range(0, events.size())
                .mapToDouble(i -> IntStream.range(0, angle.length - 1)
                        .mapToDouble(j -> -0.5 * Math.pow((angle[j] - angles.value(i, j)) / bandwidth, 2))
                        .sum())
                .toArray();
        double largest = Arrays.stream(exponents).max().orElseThrow();
        double below = 0;
        double total = 0;
        for (int i = 0; i < radii.length; i++) {
            double weight = events.weight(i) * Math.exp(exponents[i] - largest);
            below += weight * 0.5 * Erfc.value((radii[i] - radius) / 0.05 / Math.sqrt(2));
            total += weight;
        }
        return below / total;
    }

    private static Points events(long seed, int stations, int count) {
        Random random = new Random(seed);
        double[] common =
                DoubleStream.generate(random::nextExponential).limit(count).toArray();
        return Points.ofColumns(
                Stream.generate(() -> Arrays.stream(common)
                                .map(x -> 0.7 * x + 0.3 * random.nextExponential())
                                .toArray())
                        .limit(stations)
                        .toArray(double[][]::new),
                random.ints(count, 1, 4).asDoubleStream().toArray());
    }

    private static RadialThreshold bind(ThresholdEstimator estimator, Points events, Map<String, ?> options) {
        return estimator.bind(events, new ThresholdEstimator.Context() {
            @Override
            public double tau() {
                return 0.85;
            }

            @Override
            public Options options() {
                return Options.of(estimator, options);
            }

            @Override
            public Gauge pilot(PluginSpec family) {
                return Gauge.of(2, x -> Math.max(x[0], x[1]));
            }
        });
    }
}
