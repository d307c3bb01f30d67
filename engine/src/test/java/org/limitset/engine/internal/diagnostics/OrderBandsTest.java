package org.limitset.engine.internal.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderBandsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 17, 400, 20_000})
    void bandsCutOffTheTailsOfTheBetaDistribution(int size) {
        OrderBands bands = new OrderBands(size);
        for (int i = 1; i <= size; i += i < 20 || i > size - 120 ? 1 : 97) {
            BetaDistribution beta = new BetaDistribution(null, i, size + 1 - i);
            assertEquals(0.025, beta.cumulativeProbability(bands.lower(i)), 1e-6);
            assertEquals(0.975, beta.cumulativeProbability(bands.upper(i)), 1e-6);
        }
    }
}
