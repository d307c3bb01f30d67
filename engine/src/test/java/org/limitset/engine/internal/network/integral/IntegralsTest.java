package org.limitset.engine.internal.network.integral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Structure;
import org.limitset.engine.internal.network.vine.SyntheticVines;
import org.limitset.engine.internal.network.vine.Vine;
import org.limitset.engine.internal.network.vine.VineEvents;

/** Sums over a tree are checked against a closed form and plain draws, and every sampled integral against those. */
class IntegralsTest {
    /** About a 100-year flood. */
    private static final double RARE = 8.6;

    @Test
    void independentStationsGiveTheBinomial() {
        Vine apart = new Vine(Structure.of(20, List.of()), List.of(), new double[0], 0);
        List<Estimate> found = of(apart).atLeast(all(20, RARE));
        BinomialDistribution law = new BinomialDistribution(20, Math.exp(-RARE));
        for (int k = 1; k <= 20; k++) {
            double due =
                    IntStream.rangeClosed(k, 20).mapToDouble(law::probability).sum();
            assertEquals(1, found.get(k - 1).probability() / due, 1e-9);
            assertEquals(0, found.get(k - 1).error());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.3, 0, 5", "0.7, 0.2, 5"})
    void answersAgreeWithALongRunOfPlainEvents(double correlation, double slope, int degrees) {
        Vine vine = degrees == 0 ? SyntheticVines.tree(12) : SyntheticVines.sloped(12, correlation, slope, degrees);
        Clause some = new Clause(
                IntStream.range(2, 12).toArray(),
                new Random(1).doubles(10, 1.5, 3).toArray(),
                4);
        List<Region> regions = List.of(
                Region.of(Clause.all(new int[] {3, 7, 11}, 2)),
                Region.of(some),
                Region.of(all(12, 2.5).withCount(9)),
                new Region(
                        List.of(some, Clause.all(new int[] {0, 3}, 1)),
                        Optional.of(Clause.all(new int[] {1, 5}, 3).withCount(1)),
                        Optional.empty()));
        int events = 400_000;
        int[] hits = new int[regions.size()];
        VineEvents plain = new VineEvents(vine, Order.whole(vine.structure()), new SplittableRandom(1));
        for (int i = 0; i < events; i++) {
            double[] x = plain.get();
            for (int r = 0; r < hits.length; r++) {
                hits[r] += regions.get(r).contains(x) ? 1 : 0;
            }
        }
        for (int r = 0; r < hits.length; r++) {
            Estimate found = of(vine).estimate(regions.get(r), Effort.FULL);
            assertTrue(found.error() < 0.03, "region " + r + ": " + found);
            assertEquals(
                    1, found.probability() * events / hits[r], 3.5 * Math.hypot(found.error(), 1 / Math.sqrt(hits[r])));
        }
    }

    @Test
    void statedErrorsAreTheTrueOnes() {
        Integrals exact = of(SyntheticVines.tree(20));
        Integrals sampled = of(SyntheticVines.linked(20, 0, 0));
        Random random = new Random(1);
        List<Double> scores = new ArrayList<>();
        for (int q = 0; q < 40; q++) {
            int size = 3 + random.nextInt(3);
            Clause clause = new Clause(
                    random.ints(0, 20).distinct().limit(size).toArray(),
                    random.doubles(size, 5, 10).toArray(),
                    q % 4 == 0 ? size - 1 : size);
            Estimate found = sampled.estimate(Region.of(clause), Effort.FULL);
            double due = exact.estimate(Region.of(clause), Effort.FULL).probability();
            assertTrue(found.error() < 0.01, found.toString());
            scores.add(score(found, due));
        }
        assertEquals(
                1, Math.sqrt(scores.stream().mapToDouble(z -> z * z).average().orElseThrow()), 0.35, scores.toString());
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "100, 30"})
    void rareCountsAreWithinTheirErrorsOrSayThatTheyHaveNone(int size, int fewestKnown) {
        List<Estimate> due = of(SyntheticVines.tree(size)).atLeast(all(size, RARE));
        List<Estimate> found = of(SyntheticVines.linked(size, 0, 0)).atLeast(all(size, RARE));
        int known = 0;
        for (int k = 0; k < size; k++) {
            if (Double.isNaN(found.get(k).error())) {
                assertTrue(found.get(k).roughness().orElseThrow().contains("could not be estimated"));
            } else {
                known++;
                assertEquals(0, score(found.get(k), due.get(k).probability()), 4, "at least " + (k + 1));
            }
        }
        assertTrue(known >= fewestKnown, known + " have errors");
    }

    @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void countsArePositiveAndInOrderAndAFootprintIsItsQueries(
            @ForAll @DoubleRange(min = 5, max = 10) double level, @ForAll @DoubleRange(max = 0.3) double correlation) {
        for (Vine vine : List.of(
                SyntheticVines.tree(100),
                SyntheticVines.linked(20, correlation, 0),
                SyntheticVines.linked(100, correlation, 8))) {
            Clause levels = all(vine.structure().size(), level);
            List<Estimate> footprint = of(vine).atLeast(levels);
            Integrals queries = new Integrals(vine, new Workers(2));
            double rarer = Double.MIN_VALUE;
            for (int k = footprint.size(); k >= 1; k--) {
                Estimate query = queries.estimate(Region.of(levels.withCount(k)), Effort.FULL);
                assertEquals(footprint.get(k - 1), query, "at least " + k);
                assertTrue(query.probability() >= rarer, "at least " + k);
                rarer = query.probability();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 7, -0.1, 11", "10, 7, 0.5, 7", "10, 10, 0, 12", "5, 3, -0.1, 12"})
    void aReplicateFarFromItsOriginalIsNearItsOwnIntegral(int stations, int count, double correlation, double level) {
        Vine original = SyntheticVines.linked(10, 0.3, 6);
        Vine other = new Vine(
                original.structure(),
                original.edges(),
                SyntheticVines.linked(10, correlation, 0).correlations(),
                40);
        Region region = Region.of(all(stations, level).withCount(count));
        Estimate near =
                of(original).near(other, region, Region.of(all(stations, RARE).withCount(count)), Effort.FULL);
        assertTrue(near.error() <= 0.14, near.toString());
        assertEquals(
                1, near.probability() / of(other).estimate(region, Effort.FULL).probability(), 0.3);
    }

    @Test
    void onlyAnImpossibleRegionIsExactlyZero() {
        Integrals integrals = of(SyntheticVines.linked(10, 0.2, 0));
        Clause levels = all(10, 3).withCount(9);
        levels.levels()[0] = Double.POSITIVE_INFINITY;
        Region capped = new Region(List.of(levels), Optional.of(Clause.all(new int[] {1}, 2)), Optional.empty());
        assertEquals(Estimate.integrated(0, 0), integrals.estimate(capped, Effort.FULL));

        Vine apart = new Vine(Structure.of(40, List.of()), List.of(), new double[0], 0);
        Estimate underflow = of(apart).estimate(Region.of(all(40, 25)), Effort.FULL);
        assertTrue(underflow.roughness().orElseThrow().contains("too rare to compute"));
    }

    @Test
    void aRegionIsIntegratedOnce() {
        Integrals integrals = of(SyntheticVines.linked(10, 0.2, 0));
        assertSame(
                integrals.estimate(Region.of(all(4, 5)), Effort.FULL),
                integrals.estimate(Region.of(all(4, 5)), Effort.FULL));
    }

    /** Returns by how many of its errors an estimate is off. The tables of scores are good to 1e-4. */
    private static double score(Estimate found, double due) {
        return Math.log(found.probability() / due) / Math.hypot(found.error(), 1e-4);
    }

    private static Clause all(int size, double level) {
        return Clause.all(IntStream.range(0, size).toArray(), level);
    }

    private static Integrals of(Vine vine) {
        return new Integrals(vine, Workers.SERIAL);
    }
}
