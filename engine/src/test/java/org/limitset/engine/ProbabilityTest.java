package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.api.Gauge;
import org.limitset.api.Points;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** The joint estimator, against a simulation that shares none of its code. */
class ProbabilityTest {
    private static final int COPIES = 400;
    private static final Flows FLOWS = SyntheticChain.flows(3, 1500, 0.1, 1);
    private static final Model MODEL =
            Danube.LIMITSET.fit(SyntheticChain.study(3).build(), FLOWS);
    private static final List<double[]> SIMULATED = simulateExceedances();

    @Property(tries = 40, seed = "1")
    void everyKindOfQueryAgreesWithBruteForce(
            @ForAll @IntRange(min = 20, max = 800) int a,
            @ForAll @IntRange(min = 20, max = 800) int b,
            @ForAll @IntRange(min = 20, max = 800) int c) {
        Query all = Query.named("q")
                .exceed("a", Level.flow(a))
                .exceed("b", Level.flow(b))
                .exceed("c", Level.flow(c));
        assertAgrees(all, y -> y[0] > a && y[1] > b && y[2] > c);
        assertAgrees(all.atLeast(1), y -> y[0] > a || y[1] > b || y[2] > c);
        assertAgrees(all.atLeast(2), y -> (y[0] > a ? 1 : 0) + (y[1] > b ? 1 : 0) + (y[2] > c ? 1 : 0) >= 2);
        assertAgrees(
                Query.named("q")
                        .exceed("a", Level.flow(a))
                        .below("b", Level.flow(b))
                        .below("a", Level.flow(a + c)),
                y -> y[0] > a && y[1] <= b && y[0] <= a + c);
        assertAgrees(Query.named("q").total(List.of("a", "c"), a + b + 0.05), y -> y[0] + y[2] > a + b + 0.05);
    }

    @Property(tries = 20, seed = "2")
    void oneStationHasItsExponentialProbability(@ForAll @DoubleRange(max = 30) double level) {
        Answer answer = MODEL.probability(Query.named("q").exceed("b", Level.exponential(level)));
        assertEquals(1, answer.perEvent() / Math.exp(-level), 1e-9);
    }

    @Test
    void anAnswerFarBeyondWhatWasCheckedSaysSo() {
        Function<Double, Boolean> warns =
                level -> MODEL.probability(Query.named("q").exceed("b", Level.exponential(level))).warnings().stream()
                        .anyMatch(text -> text.contains("has been checked"));
        assertFalse(warns.apply(16.0));
        assertTrue(warns.apply(25.0));
    }

    @Test
    void aReturnLevelHasItsReturnPeriod() {
        assertEquals(
                250,
                MODEL.probability(Query.named("q").exceed("a", Level.returnPeriod(250)))
                        .returnPeriod(),
                1e-6);
    }

    @Test
    void aConditionDividesTheCorrectedProbabilities() {
        Query first = Query.named("q").exceed("a", Level.exponential(7));
        Answer conditional = MODEL.probability(first.given("c", Level.exponential(5)));
        assertEquals(
                MODEL.probability(first.exceed("c", Level.exponential(5))).perEvent() / Math.exp(-5),
                conditional.perEvent(),
                1e-12);
        assertTrue(Double.isNaN(conditional.annual()));
        assertEquals(
                1, MODEL.probability(first.given("a", Level.exponential(8))).perEvent(), 1e-12);
    }

    @Test
    void aLevelBeyondTheEndPointIsImpossibleAndNamed() {
        Model bounded = Danube.LIMITSET.fit(SyntheticChain.study(2).build(), SyntheticChain.flows(2, 3000, -0.3, 2));
        Query query = Query.named("q").exceed("a", Level.flow(2000)).exceed("b", Level.exponential(6));
        Answer answer = bounded.probability(query);
        assertEquals(0, answer.perEvent());
        assertTrue(
                answer.warnings().get(0).contains("station 'a' is beyond the upper end point"),
                answer.warnings().toString());
        assertEquals(Math.exp(-6), bounded.probability(query.atLeast(1)).perEvent(), 1e-12);
        assertEquals(
                0,
                bounded.probability(Query.named("q").total(List.of("a", "b"), 5000))
                        .perEvent());
        assertTrue(Double.isNaN(
                bounded.probability(Query.named("q").exceed("b", Level.flow(50)).given("a", Level.flow(2000)))
                        .perEvent()));
    }

    @Test
    void chiIsTheCorrectedProbabilityOverOneMinusU() {
        Points x = MODEL.exponential();
        for (ChiPoint point : MODEL.chi()) {
            double level = -Math.log1p(-point.u());
            Query query = Query.named("q");
            for (String station : point.stations()) {
                query = query.exceed(station, Level.exponential(level));
            }
            long count = IntStream.range(0, x.size())
                    .filter(i ->
                            point.stations().stream().allMatch(station -> x.value(i, station.charAt(0) - 'a') > level))
                    .count();
            assertEquals(MODEL.probability(query).perEvent() / (1 - point.u()), point.model(), 1e-6);
            assertEquals(count / (x.size() * (1 - point.u())), point.empirical(), 1e-9);
        }
        assertEquals(3 * 12, MODEL.chi().size());
    }

    private static void assertAgrees(Query query, Predicate<double[]> inside) {
        long body = IntStream.range(0, FLOWS.rows())
                .filter(i -> !MODEL.snapshot().thresholds().containsKey(i))
                .filter(i -> inside.test(new double[] {FLOWS.value(i, 0), FLOWS.value(i, 1), FLOWS.value(i, 2)}))
                .count();
        long hits = SIMULATED.stream().filter(inside).count();
        double expected = (body + (double) hits / COPIES) / FLOWS.rows();
        assertEquals(
                expected, MODEL.probability(query).uncorrected(), 4.5 * Math.sqrt(hits + 3) / COPIES / FLOWS.rows());
    }

    /** Draws whole gamma radii until they pass the threshold. */
    private static List<double[]> simulateExceedances() {
        Margins margins = SyntheticChain.fitted(MODEL.study(), FLOWS).margins();
        Gauge gauge = MODEL.gauge(List.of("a", "b", "c"));
        GammaDistribution gamma =
                new GammaDistribution(new Well19937c(1), 3 * MODEL.fit().a(), 1);
        Points angles = MODEL.exponential().angles();
        List<double[]> flows = new ArrayList<>();
        MODEL.snapshot().thresholds().forEach((row, threshold) -> {
            double[] angle = angles.row(row);
            double rate = gauge.value(angle);
            DoubleStream.generate(() -> gamma.sample() / rate)
                    .filter(radius -> radius > threshold)
                    .limit(COPIES)
                    .forEach(radius -> flows.add(margins.toFlows(
                            Arrays.stream(angle).map(w -> w * radius).toArray())));
        });
        return flows;
    }
}
