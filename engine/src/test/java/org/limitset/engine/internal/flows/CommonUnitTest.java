package org.limitset.engine.internal.flows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;

class CommonUnitTest {
    private final List<String> warnings = new ArrayList<>();

    private CommonUnit of(String... units) {
        return CommonUnit.of(
                "total",
                IntStream.range(0, units.length)
                        .mapToObj(j -> new Station("s" + j, units[j]))
                        .toList(),
                warnings::add);
    }

    @Test
    void convertsToTheFirstUnit() {
        CommonUnit common = of("l/s", "m3/s", "cfs", "ML/day");
        assertEquals("l/s", common.unit());
        assertArrayEquals(new double[] {1, 1000, Math.pow(3.048, 3), 1e6 / 86_400}, common.factors(), 1e-10);
        assertEquals(List.of(), warnings);
    }

    @Test
    void warnsOnlyOfUnknownBesideKnown() {
        assertArrayEquals(new double[] {1, 1}, of("", "").factors());
        assertArrayEquals(new double[] {1, 1}, of("buckets", "buckets").factors());
        assertEquals(List.of(), warnings);
        assertArrayEquals(new double[] {1, 1, 0.001}, of("", "m3/s", "l/s").factors());
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("total: the flows of s0 have no known unit"), warnings.get(0));
    }

    @Test
    void refusesADepthBesideAVolume() {
        String message =
                assertThrows(InputException.class, () -> of("m3/s", "mm/d")).getMessage();
        assertTrue(message.contains("s0 is in m3/s, s1 is in mm/d"), message);
    }
}
