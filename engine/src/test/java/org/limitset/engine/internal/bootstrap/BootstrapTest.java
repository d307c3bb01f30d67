package org.limitset.engine.internal.bootstrap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.engine.Danube;
import org.limitset.engine.Model;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.Draws;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

class BootstrapTest {
    private static final Flows FLOWS = SyntheticChain.flows(3, 1000, 0.1, 7);
    private static final Query QUERY =
            Query.named("q").exceed("a", Level.flow(600)).exceed("c", Level.flow(550));
    private static final BootstrapPlan PLAN = BootstrapPlan.NONE.withReplicates(24);

    @ParameterizedTest
    @CsvSource({"kde, JOINT, JOINT", "binned, JOINT, JOINT", "gauge, CLIQUEWISE, AUTO"})
    void weightedReplicatesEqualLiterallyResampledOnes(String threshold, Study.Fit fit, Study.Estimator estimator) {
        Study study = SyntheticChain.study(3)
                .threshold(PluginSpec.of(threshold))
                .fit(fit)
                .estimator(estimator)
                .build();
        Refitter refitter = new Refitter(SyntheticChain.fitted(study, FLOWS), PLAN);
        for (int replicate = 0; replicate < 4; replicate++) {
            int[] repeats = refitter.draw(replicate).repeats();
            int[] rows = IntStream.range(0, repeats.length)
                    .flatMap(i -> IntStream.range(0, repeats[i]).map(copy -> i))
                    .toArray();
            double[][] columns = IntStream.range(0, 3)
                    .mapToObj(j -> Arrays.stream(rows)
                            .mapToDouble(i -> FLOWS.value(i, j))
                            .toArray())
                    .toArray(double[][]::new);
            FittedModel literal = SyntheticChain.fitted(study, SyntheticChain.table(columns, List.of()));
            FittedModel weighted = refitter.refit(replicate);

            assertEquals(FLOWS.rows(), rows.length);
            assertEquals(literal.margins().fits(), weighted.margins().fits());
            assertEquals(
                    SyntheticChain.radial(literal).exceedances().count(),
                    SyntheticChain.radial(weighted).exceedances().count());
            assertEquals(
                    SyntheticChain.radial(literal).nll(),
                    SyntheticChain.radial(weighted).nll(),
                    1e-3);
            assertArrayEquals(
                    SyntheticChain.radial(literal).values(),
                    SyntheticChain.radial(weighted).values(),
                    1e-4);
            assertEquals(1, Risk.perEvent(literal, QUERY) / Risk.perEvent(weighted, QUERY), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"empirical", "kernel"})
    void theThreadCountChangesNoNumber(String sampler) {
        Study study = SyntheticChain.study(3)
                .fit(Study.Fit.CLIQUEWISE)
                .query(QUERY)
                .angles(sampler.equals("kernel") ? PluginSpec.of(sampler).with("angles", 600) : PluginSpec.of(sampler))
                .build();
        List<Bootstrap> runs = IntStream.of(1, 5)
                .mapToObj(threads ->
                        Danube.LIMITSET.withThreads(threads).fit(study, FLOWS).bootstrap(PLAN, () -> {}))
                .toList();
        Function<Bootstrap, double[]> everything = run -> Stream.of(
                        List.of(run.a()),
                        run.parameters().get(1).values(),
                        run.perEvent().values(),
                        run.modelChi(),
                        run.empiricalChi())
                .flatMap(Collection::stream)
                .flatMapToDouble(draws -> DoubleStream.concat(
                        Arrays.stream(draws.values()), DoubleStream.of(draws.lower(), draws.upper())))
                .toArray();
        assertArrayEquals(everything.apply(runs.get(0)), everything.apply(runs.get(1)));
    }

    @Test
    void aReplicateDependsOnItsNumberAndTheSeedAlone() {
        Function<Study.Builder, Model> fit = study -> Danube.LIMITSET.fit(study.build(), FLOWS);
        double[] many =
                fit.apply(SyntheticChain.study(3)).bootstrap(PLAN, () -> {}).a().values();
        double[] few = fit.apply(SyntheticChain.study(3))
                .bootstrap(PLAN.withReplicates(3), () -> {})
                .a()
                .values();
        assertArrayEquals(Arrays.copyOf(many, 3), few);
        assertNotEquals(
                few[0],
                fit.apply(SyntheticChain.study(3).seed(2))
                        .bootstrap(PLAN.withReplicates(1), () -> {})
                        .a()
                        .values()[0]);
    }

    /** With 11 events in each tail, ties in a replicate often leave too few. */
    @Test
    void failingReplicatesAreCountedAndReported() {
        Model model = Danube.LIMITSET.fit(
                SyntheticChain.study(3).tail(0.989).query(QUERY).build(), FLOWS);
        AtomicInteger ended = new AtomicInteger();
        Bootstrap bootstrap = model.bootstrap(PLAN, ended::incrementAndGet);
        double[] values = bootstrap.perEvent().get("q").values();
        assertEquals(24, ended.get());
        assertTrue(!bootstrap.failures().isEmpty() && bootstrap.failures().size() < 24);
        assertEquals(
                bootstrap.failures().keySet(),
                IntStream.range(0, 24)
                        .filter(i -> Double.isNaN(values[i]))
                        .boxed()
                        .collect(Collectors.toSet()));
        assertTrue(bootstrap
                .warnings()
                .get(0)
                .startsWith(bootstrap.failures().size() + " of 24 bootstrap replicates failed"));
    }

    @Test
    void theThreeCorrectionsGiveOneStationTheirOwnTails() {
        Study study = SyntheticChain.study(3).build();
        FittedModel model = SyntheticChain.fitted(study, FLOWS);
        Query single = Query.named("q").exceed("b", Level.exponential(8));
        for (BootstrapPlan.Correction correction : BootstrapPlan.Correction.values()) {
            BootstrapPlan plan = new BootstrapPlan(1, 10, BootstrapPlan.Refit.DEPENDENCE, correction);
            Refitter refitter = new Refitter(model, plan);
            int[] repeats = refitter.draw(0).repeats();
            double mean = IntStream.range(0, 1000)
                            .mapToDouble(i ->
                                    repeats[i] * model.margins().exponential().value(i, 1))
                            .sum()
                    / 1000;
            double expected = switch (correction) {
                case FITTED -> Math.exp(-8 / mean);
                case STANDARD -> Math.exp(-8);
                case NONE -> Risk.answer(refitter.refit(0), single).uncorrected();
            };
            assertEquals(
                    expected,
                    Danube.LIMITSET
                            .fit(study, FLOWS)
                            .bootstrap(plan, List.of(single), () -> {})
                            .perEvent()
                            .get("q")
                            .lower(),
                    1e-12);
        }
    }

    @Test
    void highestDensityIntervalsMatchClosedForms() {
        double[] uniform =
                IntStream.range(0, 20_000).mapToDouble(i -> (i + 0.5) / 20_000).toArray();
        Draws normal = Intervals.highestDensity(
                Arrays.stream(uniform)
                        .map(new NormalDistribution()::inverseCumulativeProbability)
                        .toArray(),
                -10,
                10);
        assertEquals(-1.645, normal.lower(), 0.03);
        assertEquals(1.645, normal.upper(), 0.03);
        Draws atBound =
                Intervals.highestDensity(Arrays.stream(uniform).map(Math::log).toArray(), -100, 0);
        assertEquals(-Math.log(10), atBound.lower(), 0.03);
        assertEquals(0, atBound.upper());
    }

    @Test
    void percentileIntervalsCountZerosAndSkipFailures() {
        double[] values = DoubleStream.concat(
                        IntStream.rangeClosed(1, 199).mapToDouble(i -> i < 10 ? 0 : i), DoubleStream.of(Double.NaN))
                .toArray();
        assertEquals(0, Intervals.percentile(values).lower());
        assertEquals(195, Intervals.percentile(values).upper(), 1e-9);
    }
}
