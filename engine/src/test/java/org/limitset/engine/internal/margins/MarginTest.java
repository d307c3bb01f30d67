package org.limitset.engine.internal.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.study.Study;

class MarginTest {
    private static final Study STUDY = SyntheticChain.study(2).build();

    @Property(tries = 40, seed = "1")
    void flowsAndLevelsMakeTheRoundTrip(@ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int step) {
        Flows flows = SyntheticChain.flows(2, 600, 0.02 * step + 1e-9, seed);
        Margins margins = new MarginFitter(flows, STUDY).fit(warning -> {});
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
        Margin margin = new MarginFitter(SyntheticChain.table(columns, List.of()), STUDY)
                .fit(warnings::add)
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
        Margin margin = new MarginFitter(SyntheticChain.table(new double[][] {values}, List.of()), STUDY)
                .fit(warning -> {})
                .of(0);
        assertEquals(0, margin.toExponential(0.5));
        assertEquals(-Math.log(1 - 3 / 400.0), margin.toExponential(2), 1e-15);
        assertEquals(-Math.log(1 - 4 / 400.0), margin.toExponential(3), 1e-15);
    }

    @Property(tries = 15, seed = "2")
    void noGridPointBeatsTheFittedTail(@ForAll long seed, @ForAll @IntRange(min = -4, max = 8) int tenths) {
        double shape = tenths / 10.0 + 1e-9;
        double[] excesses = new Random(seed)
                .doubles(80)
                .map(u -> 30 * Math.expm1(-shape * Math.log(u)) / shape)
                .toArray();
        GeneralisedPareto fit = GeneralisedPareto.fit(excesses, Ranking.once(80));
        double best = logLikelihood(excesses, fit.scale(), fit.shape());
        for (double xi = -0.945; xi < 1.5; xi += 0.03) {
            for (double sigma = 10; sigma < 80; sigma *= 1.03) {
                assertFalse(logLikelihood(excesses, sigma, xi) > best + 1e-9, "sigma " + sigma + ", xi " + xi);
            }
        }
    }

    @Test
    void theTailIsSmoothThroughShapeZeroAndKeepsItsDigits() {
        for (double shape : new double[] {-1e-13, 0, 1e-13}) {
            assertEquals(600, new GeneralisedPareto(2, shape).cumulativeHazard(1200), 1e-7);
            assertEquals(1200, new GeneralisedPareto(2, shape).excess(600), 1e-7);
        }
        assertEquals(Double.POSITIVE_INFINITY, new GeneralisedPareto(2, -0.5).cumulativeHazard(4));
        assertEquals(4, new GeneralisedPareto(2, -0.5).excess(Double.POSITIVE_INFINITY));
    }

    private static double logLikelihood(double[] excesses, double sigma, double xi) {
        return Arrays.stream(excesses)
                .map(z -> -Math.log(sigma) - (1 + 1 / xi) * Math.log1p(xi * z / sigma))
                .sum();
    }
}
