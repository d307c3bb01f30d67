package org.limitset.examples.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.limitset.cli.synth.MarkovTree;
import org.limitset.cli.synth.RiverTree;

class TruthTest {
    private static final int DRAWS = 40_000;

    @ParameterizedTest
    @EnumSource(
            names = {
                "GAUSSIAN",
                "STUDENT",
                "SHARED_SCALE",
                "LOGISTIC",
                "INVERTED_LOGISTIC",
                "ASYMMETRIC",
                "SHARED_FACTOR",
                "GAUSSIAN_FIELD",
                "STUDENT_FIELD"
            })
    void agreesWithBruteForce(Family family) {
        RandomGenerator random = new Well19937c(1);
        River river = River.random(family, 7, random);
        double[][] events =
                Stream.generate(() -> river.copula().apply(random)).limit(DRAWS).toArray(double[][]::new);
        Map<Integer, Double> levels = Map.of(1, 2.0, 4, 3.0, 6, 2.5);
        for (int k = 1; k <= 3; k++) {
            int needed = k;
            assertCounted(
                    river.truth().atLeast(k, levels),
                    events,
                    x -> levels.keySet().stream()
                                    .filter(j -> x[j] > levels.get(j))
                                    .count()
                            >= needed);
        }
        // A total takes 400 integrals, and that truth nests each in another.
        if (family != Family.SHARED_FACTOR) {
            assertCounted(river.truth().total(2, 5, 6), events, x -> x[2] + x[5] > 6);
        }
    }

    /** The expected values are one-dimensional integrals of the conditional distribution, by SciPy's quad. */
    @ParameterizedTest
    @CsvSource({"Infinity, 0.75, 9.2810e-07", "5, 0.75, 3.9864e-06", "Infinity, 0.97, 5.8839e-06", "5, 0.97, 7.8432e-06"
    })
    void agreesWithQuadratureFarIntoTheTail(double degrees, double rho, double expected) {
        RandomGenerator random = new Well19937c(1);
        Truth truth = new TreeTruth(MarkovTree.random(RiverTree.random(2, random), degrees, rho, rho, random));
        assertEquals(1, truth.all(Map.of(0, 11.5, 1, 11.5)) / expected, 0.01);
        Truth pair = new Elliptical(2, (a, b) -> a.equals(b) ? 1 : rho, degrees);
        assertEquals(1, pair.all(Map.of(0, 11.5, 1, 11.5)) / expected, 0.01);
    }

    private static void assertCounted(double probability, double[][] events, Predicate<double[]> region) {
        double expected = DRAWS * probability;
        assertEquals(expected, Stream.of(events).filter(region).count(), 3.5 * Math.sqrt(expected));
    }
}
