package org.limitset.plugins.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.FloodCurve;

/** Against the closed form of the T-year flow, μ + σ((T − 1)<sup>ξ</sup> − 1)/ξ. */
class GeneralisedLogisticFamilyTest {
    private static final GeneralisedLogisticFamily FAMILY = new GeneralisedLogisticFamily();

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0, 1e-12, 0.4})
    void hasTheClosedFormsReturnPeriods(double shape) {
        for (double period : new double[] {1.1, 2, 100, 10_000}) {
            assertEquals(
                    1 - 1 / period, FAMILY.distribution(flow(period, shape), new double[] {300, 40, shape}), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void fitsTheClosedFormsFloods(double shape) {
        FloodCurve curve = AnnualRecord.of(IntStream.range(0, 400)
                        .mapToDouble(i -> flow(400 / (i + 0.5), shape))
                        .toArray())
                .fit(FAMILY, Map.of("estimator", "maximum-likelihood"));
        assertEquals(300, curve.parameters().getOrDefault("location", 0.0), 0.5);
        assertEquals(40, curve.parameters().getOrDefault("scale", 0.0), 0.2);
        assertEquals(shape, curve.parameters().getOrDefault("shape", 9.0), 0.005);
        assertEquals(1, curve.flow(Math.log(100)) / flow(100, shape), 0.005);
    }

    private static double flow(double period, double shape) {
        double log = Math.log(period - 1);
        return 300 + 40 * (shape == 0 ? log : Math.expm1(shape * log) / shape);
    }
}
