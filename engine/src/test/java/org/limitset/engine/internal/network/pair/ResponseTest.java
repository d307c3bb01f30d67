package org.limitset.engine.internal.network.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Gauge;

class ResponseTest {
    private static Profile lopsided(double slope) {
        return new Profile(Gauge.of(
                2, x -> Math.max(x[0], x[1]) + slope * Math.max(0, x[0] - x[1]) + 0.3 * Math.min(x[0], x[1])));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 70})
    void agreesWithScalingAfresh(double kappa) {
        double[][] before = PairDensity.masses(lopsided(1), kappa, 80);
        double[][] after = PairDensity.masses(lopsided(1.0001), kappa + 1e-4, 80);
        double[][] found = new Response(lopsided(1), kappa, 80).masses(lopsided(1.0001), kappa + 1e-4);
        for (int i = 40; i < 70; i++) {
            for (int j = 40; j < 70; j++) {
                assertEquals(after[i][j] / before[i][j], found[i][j] / before[i][j], 1e-6);
            }
        }
    }
}
