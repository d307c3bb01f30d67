package org.limitset.engine.internal.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.study.Study;

class MarginTest {
    private static final Study STUDY = SyntheticChain.study(2).build();

    @Property(tries = 40, seed = "1")
    void flowsAndLevelsMakeTheRoundTrip(@ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int step) {
        Flows flows = SyntheticChain.flows(2, 600, 0.02 * step + 1e-9, seed);
        Margins margins = Fits.of(flows, STUDY, warning -> {});
        Margin margin = margins.of(0);
        for (int i = 0; i < flows.rows(); i++) {
            double x = margin.toExponential(flows.value(i, 0));
            assertEquals(margins.exponential().value(i, 0), x);
            assertEquals(flows.value(i, 0), margin.toFlow(x), 1e-8 * (1 + flows.value(i, 0)));
        }
        for (double x : new double[] {0.1, 1, 2.5, 3.5, 8, 15}) {
            assertEquals(x, margin.toExponential(margin.toFlow(x)), 1e-7);
        }
    }

    @Test
    void aStreamThatIsOftenDryKeepsItsZerosAndIsNamed() {
        double[][] columns = SyntheticChain.exponential(2, 1000, 0.8, 1);
        Arrays.setAll(columns[1], i -> Math.max(0, columns[1][i] - 1));
        List<String> warnings = new ArrayList<>();
        Margin margin = Fits.of(SyntheticChain.table(columns, List.of()), STUDY, warnings::add)
                .of(1);
        assertEquals(0, margin.toFlow(margin.toExponential(0)));
        assertTrue(warnings.get(0).startsWith("station 'b' has the flow 0.0 in 6"), warnings.toString());
    }

    @Test
    void theBodyIsAverageRanksJoinedByLines() {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(1, 2, 2, 2, 4),
                        IntStream.range(0, 394).mapToDouble(i -> 10 + Math.exp(i / 50.0)))
                .toArray();
        Margin margin = Fits.of(SyntheticChain.table(new double[][] {values}, List.of()), STUDY, warning -> {})
                .of(0);
        assertEquals(0, margin.toExponential(0.5));
        assertEquals(-Math.log(1 - 3 / 400.0), margin.toExponential(2), 1e-15);
        assertEquals(-Math.log(1 - 4 / 400.0), margin.toExponential(3), 1e-15);
    }
}
