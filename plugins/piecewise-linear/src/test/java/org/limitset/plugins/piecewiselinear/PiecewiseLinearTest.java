package org.limitset.plugins.piecewiselinear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

class PiecewiseLinearTest {

    @ParameterizedTest
    @CsvSource({"2, 10, 11, 10", "3, 6, 28, 36", "4, 4, 35, 64", "4, 1, 4, 1"})
    void everyPointLiesInTheConeOfItsCell(int size, int steps, int nodes, int cells) {
        Lattice lattice = new Lattice(size, steps);
        assertEquals(nodes, lattice.nodeCount());
        assertEquals(cells, lattice.cells().size());
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            // Whole numbers fall on faces, edges and nodes.
            double[] x = random.doubles(size, 0, 4)
                    .map(trial % 2 == 0 ? Math::floor : Math::abs)
                    .toArray();
            Cell cell = lattice.cells().get(lattice.locate(x));
            double[] rebuilt = new double[size];
            for (int k = 0; k < size; k++) {
                assertTrue(cell.share(k, x) > -1e-12, Arrays.toString(x));
                for (int j = 0; j < size; j++) {
                    rebuilt[j] += cell.share(k, x) * lattice.angle(cell.node(k), j);
                }
            }
            assertArrayEquals(x, rebuilt, 1e-12);
        }
    }

    /** Radii (1, 2, 1) give max(x₁, x₂), whose gradient turns from (0, 1) to (1, 0). */
    @Test
    void thePenaltyIsTheMeanSquaredChangeOfGradient() {
        double[] radii = {1, 2, 1};
        assertEquals(2, form(2, Map.of("nodes", 3)).penalty(radii), 1e-12);
        assertEquals(
                10, form(2, Map.of("nodes", 3, "penalty", 5, "bounded", false)).penalty(radii), 1e-12);
    }

    @Test
    void largerRadiiDoNotEscapeThePenalty() {
        assertTrue(form(2, Map.of("nodes", 3)).penalty(new double[] {3, 6, 3}) > 2);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 101"})
    void refusesTooFewOrTooManyNodes(int size, int nodes) {
        InputException error = assertThrows(InputException.class, () -> form(size, Map.of("nodes", nodes)));
        assertTrue(error.getMessage().contains("option 'nodes' must be at least 2"), error.getMessage());
    }

    private static GaugeForm form(int size, Map<String, Object> options) {
        return GaugeContext.form(
                List.of(new PiecewiseLinearFamily()), new PluginSpec("piecewise-linear", options), size);
    }
}
