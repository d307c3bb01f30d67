package org.limitset.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EventWriterTest {

    private static String written(boolean exact, double... flows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (EventWriter writer = new EventWriter(bytes, List.of("year", "a,b"), exact)) {
            writer.row(1_000_000, 10, flows);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void writesShortNumbersOrExactOnes() throws IOException {
        assertEquals(
                "year,\"a,b\"\n1000000,10,0,12.3,0.001,100,10,1234568,-2.5,1.0E-12,\n",
                written(false, 0, 12.3, 0.001, 100, 9.9999991, 1234567.2, -2.5, 1e-12, Double.NaN));
        assertEquals("year,\"a,b\"\n1000000,10,0.3333333333333333\n", written(true, 1 / 3.0));
    }

    @Test
    void roundsUpToSixDigitsAsBigDecimalDoes() throws IOException {
        double[] flows = new Random(1)
                .doubles(30_000, -9, 6)
                .map(power -> Math.pow(10, power))
                .toArray();
        assertEquals(
                Arrays.stream(flows)
                        .mapToObj(flow -> new BigDecimal(flow)
                                .round(new MathContext(6, RoundingMode.CEILING))
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(",", "year,\"a,b\"\n1000000,10,", "\n")),
                written(false, flows));
    }
}
