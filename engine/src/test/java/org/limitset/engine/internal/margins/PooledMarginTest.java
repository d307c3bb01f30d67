package org.limitset.engine.internal.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.State;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.ShapePrior;
import org.limitset.engine.study.Study;

class PooledMarginTest {
    private static final Study STUDY = Study.builder().build();

    /** The posterior mean of the survival function, summed over a fine grid of σ and ξ. */
    @ParameterizedTest
    @CsvSource({"300, 0.3", "2500, -0.15", "2500, 0.1"})
    void theTailIsThePosteriorMean(int events, double shape) {
        Flows flows = SyntheticChain.flows(1, events, shape, 5);
        Margins margins = fit(flows);
        MarginFit fit = margins.fits().get(0);
        ShapePrior prior = prior(margins);
        double[] excesses = Arrays.stream(flows.column(0))
                .map(y -> y - fit.threshold())
                .filter(z -> z > 0)
                .toArray();
        double far = margins.of(0).toFlow(9) - fit.threshold();
        double mass = 0;
        double beyond = 0;
        for (double xi = -0.595; xi < 1.4; xi += 0.01) {
            double weight =
                    Math.pow(1 + Math.pow(xi - prior.mean(), 2) / (8 * (Math.pow(prior.spread(), 2) + 0.0004)), -4.5);
            for (double sigma = fit.scale() / 6; sigma < 6 * fit.scale(); sigma *= 1.02) {
                double posterior = weight;
                for (double z : excesses) {
                    posterior *= Math.E * fit.scale() / sigma * Math.pow(Math.max(0, 1 + xi * z / sigma), -1 / xi - 1);
                }
                mass += posterior;
                beyond += posterior * Math.pow(Math.max(0, 1 + xi * far / sigma), -1 / xi);
            }
        }
        assertEquals(1, excesses.length / (events + 1.0) * beyond / mass / Math.exp(-9), 0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.45, -0.2, 0.1, 0.9})
    void noFlowIsImpossibleAndEachMakesTheRoundTrip(double shape) {
        Margin margin = fit(SyntheticChain.flows(4, 3000, shape, 2)).of(0);
        double before = 0;
        for (double flow = margin.toFlow(3.1); flow < 1e9; flow *= 1.07) {
            double x = margin.toExponential(flow);
            assertTrue(x > before && Double.isFinite(x), flow + " gives " + x);
            assertEquals(1, margin.toFlow(x) / flow, 1e-6);
            before = x;
        }
    }

    @Test
    void aShortRecordBorrowsTheNetworksShape() {
        double[][] columns = IntStream.range(0, 40)
                .mapToObj(j -> SyntheticChain.flows(1, 2500, 0.35, j).column(0))
                .toArray(double[][]::new);
        Arrays.fill(columns[0], 250, 2500, Double.NaN);
        Margins margins = fit(SyntheticChain.table(columns, List.of()));
        assertEquals(0.35, prior(margins).mean(), 0.05);
        assertEquals(0.35, margins.fits().get(0).shape(), 0.08);
    }

    @Test
    void aStreamThatIsNearlyAlwaysDryHasATail() {
        double[] flows = Arrays.stream(SyntheticChain.exponential(1, 3000, 0, 3)[0])
                .map(x -> Math.max(0, x - 4))
                .toArray();
        Margin margin =
                fit(SyntheticChain.table(new double[][] {flows}, List.of())).of(0);
        assertEquals(0, margin.toFlow(3.5));
        assertEquals(7, margin.toExponential(3), 0.6);
    }

    private static Margins fit(Flows flows) {
        return Fits.of(flows, STUDY, warning -> {});
    }

    private static ShapePrior prior(Margins margins) {
        State curve = margins.fit.margins().get(0).curve.state();
        return new ShapePrior(curve.number("priorMean"), curve.number("priorSpread"));
    }
}
