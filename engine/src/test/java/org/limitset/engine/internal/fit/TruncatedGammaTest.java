package org.limitset.engine.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TruncatedGammaTest {

    @Property(tries = 2000, seed = "1")
    void survivalAgreesWithCommonsNumbers(
            @ForAll @DoubleRange(min = -6, max = 7) double logShape,
            @ForAll @DoubleRange(min = -8, max = 6.4) double logZ) {
        double shape = Math.exp(logShape);
        double z = Math.exp(logZ);
        assertEquals(Math.log(RegularizedGamma.Q.value(shape, z)), new TruncatedGamma(shape).logSurvival(z), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {800, 1e5, 1e12, 1e40})
    void survivalStaysFiniteWhereItUnderflows(double z) {
        assertEquals(1, new TruncatedGamma(3).logSurvival(z) / logSurvivalOfShapeThree(z), 1e-14);
    }

    @Property(tries = 500, seed = "2")
    void theSlopeInTheShapeAgreesWithDifferences(
            @ForAll @IntRange(min = 1, max = 160) int quarters, @ForAll @DoubleRange(min = 0.1, max = 90) double z) {
        double shape = quarters / 4.0;
        DoubleUnaryOperator logRatio =
                a -> a * Math.log(z) - z - LogGamma.value(a) - Math.log(RegularizedGamma.Q.value(a, z));
        TruncatedGamma.Ratio ratio = new TruncatedGamma.Ratio();
        new TruncatedGamma(shape).evaluate(z, ratio);
        assertEquals(
                (logRatio.applyAsDouble(shape + 1e-5) - logRatio.applyAsDouble(shape - 1e-5)) / 2e-5,
                ratio.slope,
                1e-7);
    }

    @Property(tries = 1000, seed = "3")
    void quantilesInvertTheConditionalSurvival(
            @ForAll @DoubleRange(min = -5, max = 6) double logShape,
            @ForAll @DoubleRange(min = -6, max = 6) double logFrom,
            @ForAll @DoubleRange(min = 0.01, max = 35) double drop) {
        double shape = Math.exp(logShape);
        double from = Math.exp(logFrom);
        TruncatedGamma gamma = new TruncatedGamma(shape);
        double z = gamma.quantile(from, gamma.logSurvival(from) - drop);
        assertEquals(drop, Math.log(RegularizedGamma.Q.value(shape, from) / RegularizedGamma.Q.value(shape, z)), 1e-8);
    }

    /** Kolmogorov's distance from the closed form, against its 0.1% critical value. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 5, 60, 2000, 1e6})
    void drawsHaveTheRightDistributionFarIntoTheTail(double from) {
        TruncatedGamma gamma = new TruncatedGamma(3);
        Random random = new Random(4);
        double[] uniform = DoubleStream.generate(
                        () -> gamma.quantile(from, gamma.logSurvival(from) + Math.log(1 - random.nextDouble())))
                .limit(20_000)
                .map(z -> Math.exp(logSurvivalOfShapeThree(z) - logSurvivalOfShapeThree(from)))
                .sorted()
                .toArray();
        double distance = IntStream.range(0, uniform.length)
                .mapToDouble(i -> Math.abs(uniform[i] - (i + 0.5) / uniform.length))
                .max()
                .orElseThrow();
        assertTrue(distance < 1.95 / Math.sqrt(uniform.length), "distance " + distance);
    }

    private static double logSurvivalOfShapeThree(double z) {
        return -z + Math.log(1 + z + z * z / 2);
    }
}
