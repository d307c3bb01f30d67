package org.limitset.engine.internal.network.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Gauge;

class PairDensityTest {

    /** The expected values are one-dimensional integrals of the conditional distribution, by SciPy's quad. */
    @ParameterizedTest
    @CsvSource({"0, 0.75, 9.2810e-07", "5, 0.75, 3.9864e-06", "0, 0.97, 5.8839e-06", "5, 0.97, 7.8432e-06"})
    void studentKernelsGiveTheirCopulas(int degrees, double rho, double expected) {
        Limits above = Limits.NONE.above(11.5);
        assertEquals(1, new PairDensity(new StudentKernel(degrees, rho), 0).probability(above, above) / expected, 0.03);
    }

    /** Far out, both are above a level 2 − 2^γ times as often as one. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7})
    void theLogisticKernelGivesItsCopula(double gamma) {
        Limits above = Limits.NONE.above(11.5);
        double both = new PairDensity(new LogisticKernel(gamma), 0).probability(above, above);
        assertEquals(2 - Math.pow(2, gamma), both / above.probability(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "3, 1", "0, 30", "50, 8"})
    void anAsymmetricGaugeHasExactMargins(double kappa, double steepness) {
        Gauge gauge = Gauge.of(2, x -> Math.max(x[0], x[1]) + steepness * Math.max(x[0] - x[1], 0.3 * (x[1] - x[0])));
        PairDensity density = new PairDensity(new Profile(gauge), kappa);
        for (double level : new double[] {0.01, 1, 7.3, 20, 40}) {
            Limits above = Limits.NONE.above(level);
            assertEquals(1, density.probability(Limits.NONE, above) / Math.exp(-level), 1e-5);
            assertEquals(1, density.probability(above, Limits.NONE) / Math.exp(-level), 1e-9);
        }
    }

    /** With g(1, 1) = 2 / (1 + ρ), the joint tail falls at that rate, up to a slowly varying factor. */
    @Test
    void theLimitSetIsTheGauges() {
        Gauge gauge = Gauge.of(2, x -> (x[0] + x[1] - Math.sqrt(x[0] * x[1])) / 0.75);
        PairDensity density = new PairDensity(new Profile(gauge), 0);
        DoubleUnaryOperator logBoth =
                level -> Math.log(density.probability(Limits.NONE.above(level), Limits.NONE.above(level)));
        assertEquals(2 / 1.5, (logBoth.applyAsDouble(15) - logBoth.applyAsDouble(25)) / 10, 0.04);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 8, 40})
    void theTablesOfTailsAgreeWithALibrary(int degrees) {
        Student table = Student.of(degrees);
        TDistribution exact = new TDistribution(null, degrees == 0 ? 1e9 : degrees);
        for (double r : new double[] {-3.3, -0.01, 0.7, 2.123, 6.5}) {
            double tail = exact.cumulativeProbability(-r);
            assertEquals(1, table.tail(r) / tail, 1e-3);
            assertEquals(r, table.score(tail), 1e-3);
        }
    }
}
