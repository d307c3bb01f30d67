package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Simulated points and event sets, against the exact probabilities. */
class SimulationTest {
    private static final int POINTS = 200_000;
    private static final Flows FLOWS = SyntheticChain.flows(3, 2000, 0.1, 3);
    private static final Model MODEL =
            Danube.LIMITSET.fit(SyntheticChain.study(3).build(), FLOWS);
    private static final Query FAR =
            Query.named("far").exceed("a", Level.exponential(10)).exceed("c", Level.exponential(9));

    @ParameterizedTest
    @CsvSource({"empirical, 1", "empirical, 1.7", "kernel, 1.5", "gauge-density, 1.5"})
    void pointsAgreeWithTheExactProbability(String sampler, double k) {
        Model model = Danube.LIMITSET.fit(
                SyntheticChain.study(3).angles(PluginSpec.of(sampler)).build(), FLOWS);
        AtomicLong hits = new AtomicLong();
        double mass = model.simulation(1)
                .points(POINTS, k, Study.Scale.EXPONENTIAL, x -> hits.addAndGet(x[0] > 10 && x[2] > 9 ? 1 : 0));
        double exact = model.probability(FAR).uncorrected();
        assertEquals(exact, mass * hits.get() / POINTS, 4 * Math.sqrt(exact * mass / POINTS));
        assertEquals(
                0,
                Math.log(model.probability(FAR).perEvent()
                        / MODEL.probability(FAR).perEvent()),
                0.5);
    }

    @Test
    void theAutomaticKIsTheLastThatKeepsTheBodyBelowTheLowestLevel() {
        Points x = MODEL.exponential();
        double largest = IntStream.range(0, x.size())
                .filter(i -> !MODEL.snapshot().thresholds().containsKey(i))
                .mapToDouble(i -> Math.max(x.value(i, 0), x.value(i, 2)))
                .max()
                .orElseThrow();
        double expected = IntStream.rangeClosed(10, 40)
                .mapToDouble(k -> k / 10.0)
                .filter(k -> k * largest <= 9)
                .max()
                .orElse(1);
        assertEquals(expected, MODEL.simulation(1).automaticK(FAR), 1e-12);
        assertTrue(expected > 1);
    }

    @Test
    void eventSetsAgreeWithTheExactProbabilities() {
        Query both = Query.named("both").exceed("a", Level.flow(700)).exceed("b", Level.flow(650));
        List<Query> queries = List.of(
                both,
                Query.named("low").exceed("a", Level.flow(100)).below("c", Level.flow(200)),
                Query.named("sum").total(List.of("a", "b"), 1800),
                Query.named("given").exceed("a", Level.flow(700)).given("c", Level.flow(600)));
        EventSet set = MODEL.simulation(2).years(40_000, queries);
        assertEquals(50 * 40_000, set.events());
        for (int q = 0; q < queries.size(); q++) {
            EventSet.Count count = set.queries().get(q);
            Answer exact = MODEL.probability(queries.get(q));
            assertEquals(1, count.perEvent() / exact.perEvent(), 5 / Math.sqrt(count.count()), count.name());
        }
        double expected = MODEL.probability(both).uncorrected() * set.events();
        assertEquals(expected, set.queries().get(0).count(), 4 * Math.sqrt(expected));
        assertEquals(50 * set.queries().get(0).perEvent(), set.queries().get(0).annual(), 1e-12);
    }

    @Test
    void theStreamedEventsAreTheOnesCounted() {
        List<Query> queries =
                List.of(Query.named("q").exceed("a", Level.flow(400)).exceed("c", Level.flow(300)));
        AtomicLong hits = new AtomicLong();
        EventSet streamed = MODEL.simulation(5)
                .years(500, queries, (year, event, y) -> hits.addAndGet(y[0] > 400 && y[2] > 300 ? 1 : 0));
        assertEquals(hits.get(), streamed.queries().get(0).count());
        assertEquals(MODEL.simulation(5).years(500, queries), streamed);
    }
}
