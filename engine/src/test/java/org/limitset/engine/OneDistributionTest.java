package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** The network model's answers obey the laws of probability, and its simulations agree with them. */
class OneDistributionTest {
    /** The numerical error that the manual states. */
    private static final double ERROR = 0.02;

    @Property(tries = 20, seed = "1")
    void answersFallWhenALevelRisesOrAStationIsAdded(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> stations = some(4, random);
        double[] levels = random.doubles(4, 3, 11).toArray();
        double three = probability(all(stations.subList(0, 3), levels));
        assertTrue(probability(all(stations, levels)) <= three * (1 + ERROR));
        levels[random.nextInt(3)] += random.nextDouble();
        assertTrue(probability(all(stations.subList(0, 3), levels)) <= three * (1 + ERROR));
    }

    @Property(tries = 15, seed = "2")
    void thePartsOfAnEventAddUp(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> stations = some(3, random);
        double[] levels = random.doubles(3, 3, 10).toArray();
        Query two = all(stations.subList(0, 2), levels);
        Level third = Level.exponential(levels[2]);
        double parts = probability(two.exceed(stations.get(2), third)) + probability(two.below(stations.get(2), third));
        assertEquals(1, parts / probability(two), ERROR);

        // The number of levels exceeded has the sum of their own probabilities for its mean.
        double mean = IntStream.rangeClosed(1, 3)
                .mapToDouble(k -> probability(all(stations, levels).atLeast(k)))
                .sum();
        assertEquals(
                1, mean / Arrays.stream(levels).map(level -> Math.exp(-level)).sum(), ERROR);
    }

    @ParameterizedTest
    @CsvSource({"2, 6000", "31, 3000", "300, 300"})
    void eventSetsHaveEachStationsRateAndEachQuerysAnswer(int stations, int years) {
        Model model = SyntheticField.model(stations);
        String last = SyntheticField.name(stations - 1);
        Level level = Level.exponential(4.5);
        Function<String, Query> first = name -> Query.named(name).exceed("s0", level);
        List<Query> queries = List.of(
                first.apply("both").exceed(last, level),
                first.apply("either").exceed(last, level).atLeast(1),
                first.apply("box").below(last, Level.exponential(2)),
                Query.named("total").total(List.of("s0", last), 420));
        double flow = model.level(last, level).flow();
        long[] above = {0};
        EventSet set = model.simulation(3)
                .years(years, queries, (year, event, flows) -> above[0] += flows[stations - 1] > flow ? 1 : 0);
        for (int q = 0; q < queries.size(); q++) {
            assertCount(
                    set.events() * model.probability(queries.get(q)).perEvent(),
                    set.queries().get(q).count());
        }
        assertCount(set.events() * Math.exp(-4.5), above[0]);
        set.stations().forEach(station -> assertCount(-years * Math.log(0.99), station.count()));
    }

    @Test
    void aFootprintIsTheAnswerToEachCount() {
        Model model = SyntheticField.model(31);
        Footprint footprint = model.footprint(10);
        Query all = Query.named("q");
        for (String station : model.events().stations()) {
            all = all.exceed(station, Level.returnPeriod(10));
        }
        for (int k : new int[] {1, 3, 8}) {
            assertEquals(
                    1, footprint.extents().get(k - 1).perEvent() / probability(all.atLeast(k)), 0.05, "at least " + k);
        }
    }

    @Test
    void pointsBeyondTheThresholdGiveTheSameAnswer() {
        Model model = SyntheticField.model(31);
        Query query = all(List.of("s3", "s9"), new double[] {9, 7});
        Simulation simulation = model.simulation(1);
        double k = simulation.automaticK(query);
        long[] hits = {0};
        double mass =
                simulation.points(20_000, k, Study.Scale.EXPONENTIAL, x -> hits[0] += x[3] > 9 && x[9] > 7 ? 1 : 0);
        assertTrue(k > 1.5, "k is " + k);
        assertCount(20_000 * probability(query) / mass, hits[0]);
    }

    @Test
    void neitherThreadsNorARestoreChangeANumber() {
        Query query = all(List.of("s0", "s2", "s4"), new double[] {8, 7, 8});
        Model one = Danube.LIMITSET.withThreads(1).fit(SyntheticField.study().build(), SyntheticField.flows(6));
        Function<Model, List<Object>> numbers = model -> {
            double[] sum = {0};
            model.simulation(5)
                    .years(8000, List.of(), (year, event, flows) -> sum[0] = sum[0] / 2 + year * event * flows[1]);
            Draws draws = model.bootstrap(BootstrapPlan.NONE.withReplicates(6), List.of(query), () -> {})
                    .perEvent()
                    .get("q");
            return List.of(
                    model.probability(query),
                    model.returnLevels(List.of(100.0)),
                    sum[0],
                    Arrays.toString(draws.values()));
        };
        List<Object> expected = numbers.apply(one);
        assertEquals(expected, numbers.apply(Danube.LIMITSET.withThreads(4).fit(one.study(), SyntheticField.flows(6))));
        assertEquals(expected, numbers.apply(Danube.LIMITSET.restore(one.snapshot())));
    }

    private static void assertCount(double expected, long count) {
        // Hundreds of counts are judged, some too small for the normal approximation.
        PoissonDistribution law = new PoissonDistribution(expected);
        assertTrue(
                law.cumulativeProbability((int) count) > 3e-5 && law.cumulativeProbability((int) count - 1) < 1 - 3e-5,
                count + " for " + expected);
    }

    private static List<String> some(int count, Random random) {
        return random.ints(0, 31)
                .distinct()
                .limit(count)
                .mapToObj(SyntheticField::name)
                .toList();
    }

    private static Query all(List<String> stations, double[] levels) {
        Query query = Query.named("q");
        for (int k = 0; k < stations.size(); k++) {
            query = query.exceed(stations.get(k), Level.exponential(levels[k]));
        }
        return query;
    }

    private static double probability(Query query) {
        return SyntheticField.model(31).probability(query).perEvent();
    }
}
