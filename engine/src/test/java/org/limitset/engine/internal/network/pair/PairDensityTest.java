package org.limitset.engine.internal.network.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.PluginSpec;
import org.limitset.api.internal.Student;

class PairDensityTest {
    private static Kernel kernel(String family, double... values) {
        List<GaugeFamily> families = ServiceLoader.load(GaugeFamily.class).stream()
                .map(Supplier::get)
                .toList();
        return Kernel.of(GaugeContext.form(families, PluginSpec.of(family), 2)
                .density(values, 0, 1)
                .orElseThrow());
    }

    @Test
    void invertedFamiliesGiveTheirJointSurvivalFunctions() {
        Limits first = Limits.NONE.above(7);
        Limits second = Limits.NONE.above(5);
        Map.of(
                        kernel("inverted-logistic", 0.4), Math.exp(-Math.pow(Math.pow(7, 2.5) + Math.pow(5, 2.5), 0.4)),
                        kernel("inverted-clayton", 0.5), Math.pow(Math.exp(3.5) + Math.exp(2.5) - 1, -2),
                        kernel("inverted-bb1", 0.5, 0.1),
                                Math.pow(1 + Math.hypot(Math.expm1(0.7), Math.expm1(0.5)), -10))
                .forEach((kernel, exact) ->
                        assertEquals(1, new PairDensity(kernel, 0).probability(first, second) / exact, 0.01));
    }

    /** At θ = 1/2 the inverted logistic density is exp(−g) xy (g + 1) / g³. */
    @Test
    void theDensityCanBeReadBack() {
        PairDensity density = new PairDensity(kernel("inverted-logistic", 0.5), 0);
        assertTrue(density.converged());
        assertEquals(-5 + Math.log(12 * 6 / 125.0), density.logDensity(3, 4), 0.01);
    }

    /** Along so narrow a ridge, each sweep carries mass only a cell or so toward where the margins need it. */
    @Test
    void aScalingThatFailsSaysSo() {
        assertFalse(new PairDensity(Kernel.of((x, y) -> -x - 300 * Math.abs(x - 2 * y)), 0).converged());
    }

    /** The expected values are one-dimensional integrals of the conditional distribution, by SciPy's quad. */
    @ParameterizedTest
    @CsvSource({"0, 0.75, 9.2810e-07", "5, 0.75, 3.9864e-06", "0, 0.97, 5.8839e-06", "5, 0.97, 7.8432e-06"})
    void studentKernelsGiveTheirCopulas(int degrees, double rho, double expected) {
        Limits above = Limits.NONE.above(11.5);
        assertEquals(
                1,
                new PairDensity(degrees == 0 ? kernel("gaussian", rho) : kernel("student", rho, degrees), 0)
                                .probability(above, above)
                        / expected,
                0.03);
    }

    /** Far out, both are above a level 2 − 2^γ times as often as one. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7})
    void theLogisticKernelGivesItsCopula(double gamma) {
        Limits above = Limits.NONE.above(11.5);
        double both = new PairDensity(kernel("logistic", gamma), 0).probability(above, above);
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
