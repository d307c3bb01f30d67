package org.limitset.cli.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CopulaTest {
    private static final RiverTree CHAIN = RiverTree.of(List.of(List.of("b", "a"), List.of("c", "b")));

    /** Kendall's τ is 2 asin(ρ)/π for Gaussian and Student t pairs, and 1 − γ for logistic ones. */
    static Stream<Copula> copulasWithKendallsTauOfTwoThirds() {
        double rho = Math.sin(Math.PI / 3);
        return Stream.of(
                MarkovTree.random(CHAIN, Double.POSITIVE_INFINITY, rho, rho, new Well19937c(1)),
                MarkovTree.random(CHAIN, 5, rho, rho, new Well19937c(1)),
                new LogisticCopula(3, 1.0 / 3));
    }

    @ParameterizedTest
    @MethodSource("copulasWithKendallsTauOfTwoThirds")
    void hasExponentialMarginsAndTheStatedDependence(Copula copula) {
        RandomGenerator random = new Well19937c(2);
        double[][] events =
                Stream.generate(() -> copula.draw(random)).limit(20_000).toArray(double[][]::new);
        for (int j = 0; j < 3; j++) {
            double distance = new KolmogorovSmirnovTest()
                    .kolmogorovSmirnovStatistic(new ExponentialDistribution(1), column(events, j));
            assertTrue(distance < 1.95 / Math.sqrt(events.length), "station " + j + " is off by " + distance);
        }
        assertEquals(2.0 / 3, new KendallsCorrelation().correlation(column(events, 1), column(events, 2)), 0.01);
    }

    private static double[] column(double[][] events, int station) {
        return Arrays.stream(events).mapToDouble(event -> event[station]).toArray();
    }
}
