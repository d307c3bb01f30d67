package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Targets;

/** Design points, totals and scenarios agree with the model's answers, and with the truth of a synthetic Gaussian chain. */
class DesignFloodTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Stations a and c have correlation 0.8², and every station the same margin. */
    private static final double RHO = 0.64;

    private static final Flows FLOWS = SyntheticChain.flows(3, 30_000, 0.1, 11);
    private static final Study STUDY = Study.builder()
            .clique("a", "b")
            .clique("b", "c")
            .events(EventRules.DEFAULT.withEventsPerYear(50))
            .build();
    private static final Model MODEL = Danube.LIMITSET.fit(STUDY, FLOWS);
    private static final double TWENTY_YEARS = 1 - Math.pow(0.95, 1 / 50.0);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyPointOfACurveIsAsRareAsAsked(boolean either) {
        DesignFlood flood = MODEL.design(new Design("d", List.of("a", "c"), 20, either));
        double before = -1;
        for (List<ReturnLevel> point : flood.curve()) {
            assertEquals(
                    20, MODEL.probability(query(point).atLeast(either ? 1 : 2)).returnPeriod(), 0.4);
            double a = score(point.get(0).flow());
            double c = score(point.get(1).flow());
            double truth = either ? beyond(a) + beyond(c) - both(a, c) : both(a, c);
            assertEquals(0, Math.log(truth / TWENTY_YEARS), 0.35);
            assertTrue(point.get(0).flow() >= 0.995 * before);
            before = point.get(0).flow();
        }
        assertEquals(
                20,
                MODEL.probability(query(flood.mostLikely()).atLeast(either ? 1 : 2))
                        .returnPeriod(),
                0.4);
    }

    /** The margins are alike and the copula symmetric, so the true point has equal flows at the two ends. */
    @Test
    void theMostLikelyPointIsWhereSymmetryPutsIt() {
        for (List<String> stations : List.of(List.of("a", "c"), List.of("a", "c", "b"))) {
            List<ReturnLevel> point =
                    MODEL.design(Design.together(stations, 20)).mostLikely();
            assertEquals(1, point.get(0).flow() / point.get(1).flow(), 0.1);
            assertEquals(20, MODEL.probability(query(point)).returnPeriod(), 0.4);
        }
    }

    @Test
    void aTotalIsAsRareAsAskedAndItsSplitAddsUp() {
        TotalLevel total = MODEL.total(new Targets.Sum(List.of("a", "c"), 20));
        assertEquals(
                20,
                MODEL.probability(Query.named("q").total(List.of("a", "c"), total.flow()))
                        .returnPeriod(),
                0.4);
        assertEquals(
                total.flow(),
                total.split().stream().mapToDouble(ReturnLevel::flow).sum(),
                1e-6);
        assertEquals(0.5, total.split().get(0).flow() / total.flow(), 0.03);
        double truth = integral(
                z -> {
                    double rest = total.flow() - flow(z);
                    return rest <= 0 ? 1 : given(z, score(rest));
                },
                -6);
        assertEquals(0, Math.log(truth / TWENTY_YEARS), 0.3);
    }

    @Test
    void aScenarioAgreesWithConditionalQueriesAndTheTruth() {
        Level rare = Level.exponential(7);
        ScenarioSummary.Range range =
                MODEL.scenario(new Scenario("s", Map.of("a", rare))).stations().get(2);
        double condition = NORMAL.inverseCumulativeProbability(1 - Math.exp(-7));
        Map.of(range.lower(), 0.95, range.median(), 0.5, range.upper(), 0.05).forEach((level, share) -> {
            Query query = Query.named("q").exceed("c", Level.flow(level.flow())).given("a", rare);
            assertEquals(share, MODEL.probability(query).perEvent(), 0.015);
            assertEquals(share, both(condition, score(level.flow())) / Math.exp(-7), 0.06);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eventsGivenVeryRareLevelsAllMeetThemAndAreEquallyLikely(boolean radial) {
        Model model = radial
                ? Danube.LIMITSET.fit(SyntheticChain.study(3).build(), SyntheticChain.flows(3, 1500, 0.1, 1))
                : MODEL;
        Level rare = Level.exponential(16);
        int[] above = {0};
        Set<Double> distinct = new HashSet<>();
        model.simulation(2).given(new Scenario("s", Map.of("a", rare, "c", rare)), 4000, Study.Scale.EXPONENTIAL, x -> {
            assertTrue(x[0] > 16 && x[2] > 16);
            above[0] += x[1] > 17 ? 1 : 0;
            distinct.add(x[1]);
        });
        Query both = Query.named("q").exceed("a", rare).exceed("c", rare);
        double due = model.probability(both.exceed("b", Level.exponential(17))).uncorrected()
                / model.probability(both).uncorrected();
        assertEquals(due, above[0] / 4000.0, 0.03);
        assertTrue(distinct.size() > 3900);
    }

    @Test
    void intervalsSurroundTheirEstimates() {
        Model model = Danube.LIMITSET.fit(STUDY, SyntheticChain.flows(3, 1500, 0.1, 4));
        Design design = Design.together(List.of("a", "b"), 100);
        Targets.Sum sum = new Targets.Sum(List.of("a", "c"), 100);
        Bootstrap intervals = model.bootstrap(
                BootstrapPlan.NONE.withReplicates(40),
                new Targets(List.of(), List.of(100.0), List.of(sum), List.of(design)),
                () -> {});
        Map.of(
                        model.returnLevels(List.of(100.0)).get(1).flow(),
                                intervals.returnLevels().get(1),
                        model.total(sum).flow(), intervals.totals().get(0),
                        model.design(design).mostLikely().get(1).flow(),
                                intervals.designs().get(0).get(0).get(1))
                .forEach((flow, draws) -> assertTrue(
                        0.5 * flow < draws.lower()
                                && draws.lower() < 0.95 * flow
                                && 1.05 * flow < draws.upper()
                                && draws.upper() < 2 * flow,
                        flow + " in " + draws.lower() + " to " + draws.upper()));
    }

    private static Query query(List<ReturnLevel> point) {
        Query query = Query.named("q");
        for (ReturnLevel level : point) {
            query = query.exceed(level.station(), Level.flow(level.flow()));
        }
        return query;
    }

    private static double flow(double score) {
        return 1000 * Math.expm1(-0.1 * Math.log(beyond(score)));
    }

    private static double score(double flow) {
        return Math.max(-6, -NORMAL.inverseCumulativeProbability(Math.pow(1 + flow / 1000, -10)));
    }

    private static double beyond(double score) {
        return NORMAL.cumulativeProbability(-score);
    }

    private static double given(double first, double second) {
        return beyond((second - RHO * first) / Math.sqrt(1 - RHO * RHO));
    }

    private static double both(double first, double second) {
        return integral(z -> given(z, second), first);
    }

    private static double integral(DoubleUnaryOperator chance, double from) {
        return new SimpsonIntegrator(1e-4, 1e-12, 7, 30)
                .integrate(1_000_000, z -> NORMAL.density(z) * chance.applyAsDouble(z), from, 8);
    }
}
