package org.limitset.plugins.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GeneralisedParetoTest {
    @Property(tries = 15, seed = "2")
    void noGridPointBeatsTheFittedTail(@ForAll long seed, @ForAll @IntRange(min = -4, max = 8) int tenths) {
        double shape = tenths / 10.0 + 1e-9;
        double[] excesses = new Random(seed)
                .doubles(80)
                .map(u -> 30 * Math.expm1(-shape * Math.log(u)) / shape)
                .toArray();
        GeneralisedPareto fit = GeneralisedPareto.fit(
                excesses, IntStream.range(0, 80).map(k -> 1).toArray());
        double best = logLikelihood(excesses, fit.scale(), fit.shape());
        for (double xi = -0.945; xi < 1.5; xi += 0.03) {
            for (double sigma = 10; sigma < 80; sigma *= 1.03) {
                assertFalse(logLikelihood(excesses, sigma, xi) > best + 1e-9, "sigma " + sigma + ", xi " + xi);
            }
        }
    }

    @Test
    void theTailIsSmoothThroughShapeZeroAndKeepsItsDigits() {
        for (double shape : new double[] {-1e-13, 0, 1e-13}) {
            assertEquals(600, new GeneralisedPareto(2, shape).hazard(1200), 1e-7);
            assertEquals(1200, new GeneralisedPareto(2, shape).flow(600), 1e-7);
        }
        assertEquals(Double.POSITIVE_INFINITY, new GeneralisedPareto(2, -0.5).hazard(4));
        assertEquals(4, new GeneralisedPareto(2, -0.5).flow(Double.POSITIVE_INFINITY));
    }

    private static double logLikelihood(double[] excesses, double sigma, double xi) {
        return Arrays.stream(excesses)
                .map(z -> -Math.log(sigma) - (1 + 1 / xi) * Math.log1p(xi * z / sigma))
                .sum();
    }
}
