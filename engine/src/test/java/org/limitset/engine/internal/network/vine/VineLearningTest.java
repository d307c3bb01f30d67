package org.limitset.engine.internal.network.vine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.internal.Workers;

class VineLearningTest {
    private static final int SIZE = 30;
    private static final int EVENTS = 2500;
    private static final VineLearning.Stated NONE = link -> OptionalDouble.empty();

    @Test
    void aTreeNeedsNoLinks() {
        long withLinks = IntStream.range(0, 10)
                .filter(seed -> learnt(events(SyntheticVines.tree(SIZE), seed, 0))
                                .structure()
                                .trees()
                        > 1)
                .count();
        assertEquals(0, withLinks);
    }

    @Test
    void linksAreFoundThroughGapsAndARefitGivesThemAgain() {
        Observations events = events(SyntheticVines.linked(SIZE, 0.3, 0), 1, 0.05);
        Vine vine = learnt(events);
        assertEquals(
                0.3,
                Arrays.stream(vine.correlations(), SIZE - 1, 2 * SIZE - 3)
                        .average()
                        .orElseThrow(),
                0.03);
        assertTrue(vine.structure().trees() < 6, vine.structure().trees() + " trees");
        assertArrayEquals(
                vine.correlations(),
                VineLearning.refit(events, vine, vine.edges(), NONE).correlations());
    }

    @Test
    void linksWithNoCorrelationStayIfTheirResidualsAreLargeTogether() {
        Vine vine = learnt(events(SyntheticVines.linked(SIZE, 0, 4), 1, 0));
        assertTrue(vine.structure().trees() > 1);
        assertTrue(vine.degrees() >= 3 && vine.degrees() <= 8, vine.degrees() + " degrees");
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.1", "0.1, -0.1", "0.3, 0"})
    void aLinkThatChangesWithTheLevelIsFoundAsItIsInFloods(double correlation, double slope) {
        Vine vine = learnt(events(SyntheticVines.sloped(SIZE, correlation, slope, 0), 1, 0));
        assertEquals(slope, vine.slopes()[SIZE - 1], 0.03);
        assertEquals(
                correlation,
                Arrays.stream(vine.correlations(), SIZE - 1, 2 * SIZE - 3)
                        .average()
                        .orElseThrow(),
                0.08);
    }

    @Test
    void theQuickLogarithmIsTheJdks() {
        new SplittableRandom(1)
                .doubles(10_000, -700, 30)
                .forEach(x -> assertEquals(Math.abs(x), Logarithm.size(Math.exp(x)), 1e-12));
        assertEquals(0, Logarithm.size(1), 1e-12);
    }

    private static Vine learnt(Observations events) {
        return VineLearning.learn(
                events, SyntheticVines.pairs(SIZE), SyntheticVines.tree(SIZE).edges(), NONE, Workers.SERIAL);
    }

    private static Observations events(Vine vine, int seed, double missing) {
        SplittableRandom random = new SplittableRandom(seed);
        VineEvents source = new VineEvents(vine, Order.whole(vine.structure()), random);
        double[][] survivals = new double[SIZE][EVENTS];
        for (int i = 0; i < EVENTS; i++) {
            double[] x = source.get();
            for (int j = 0; j < SIZE; j++) {
                survivals[j][i] = random.nextDouble() < missing ? Double.NaN : Math.exp(-x[j]);
            }
        }
        double[] weights = new double[EVENTS];
        Arrays.fill(weights, 1);
        return new Observations(survivals, weights, IntStream.range(0, EVENTS).toArray());
    }
}
