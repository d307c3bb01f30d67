package org.limitset.engine.internal.radial.focus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.limitset.api.Gauge;
import org.limitset.api.Points;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.CliqueGauge;
import org.limitset.engine.internal.graph.GraphicalGauge;

class FocusedEstimatorTest {
    private static final double RHO = 0.8;
    private static final int[] THREE = {0, 2, 4};
    private static final Points EVENTS = points(SyntheticChain.exponential(5, 2500, RHO, 1));
    private static final FocusedEstimator ESTIMATOR = estimator(EVENTS, RHO);

    private static Points points(double[]... columns) {
        return Points.ofColumns(
                columns,
                Arrays.stream(Ranking.once(columns[0].length)).asDoubleStream().toArray());
    }

    private static GraphicalGauge chain(int stations, double rho) {
        Gauge pair = Gauge.of(2, x -> (x[0] + x[1] - 2 * rho * Math.sqrt(x[0] * x[1])) / (1 - rho * rho));
        return new GraphicalGauge(
                stations,
                IntStream.range(1, stations)
                        .mapToObj(j -> new CliqueGauge(new int[] {j - 1, j}, pair))
                        .toList());
    }

    private static FocusedEstimator estimator(Points events, double rho) {
        return new FocusedEstimator(events, chain(events.dimension(), rho), TrueMargins.STANDARD);
    }

    private static double probability(FocusedEstimator estimator, Clause clause) {
        return estimator.estimate(Region.of(clause)).probability();
    }

    private static Region box(Clause exceed, int station, double below) {
        return new Region(List.of(exceed), Optional.of(Clause.all(new int[] {station}, below)), Optional.empty());
    }

    @Test
    void oneStationIsExact() {
        for (double level : new double[] {0, 0.3, 4, 25, Double.POSITIVE_INFINITY}) {
            assertEquals(
                    Math.exp(-level), ESTIMATOR.estimate(Region.above(3, level)).probability());
        }
        assertEquals(
                Math.exp(-9) - Math.exp(-9.01),
                ESTIMATOR.estimate(box(Clause.all(new int[] {3}, 9), 3, 9.01)).probability(),
                1e-18);
    }

    @Test
    void identicalStationsFloodTogetherWhateverTheGaugeSays() {
        FocusedEstimator twins = estimator(points(EVENTS.column(0), EVENTS.column(0)), 0.5);
        assertEquals(1, probability(twins, Clause.all(new int[] {0, 1}, 12)) / Math.exp(-12), 0.02);
    }

    @Test
    void independentStationsMultiply() {
        FocusedEstimator apart = estimator(points(SyntheticChain.exponential(2, 50_000, 0, 2)), 0);
        assertEquals(-14, Math.log(probability(apart, Clause.all(new int[] {0, 1}, 7))), Math.log(2));
    }

    @Test
    void aWeightCountsLikeRepeats() {
        int[] repeats = new Random(3).ints(EVENTS.size(), 1, 4).toArray();
        Points weighted = Points.ofColumns(
                IntStream.range(0, 5).mapToObj(EVENTS::column).toArray(double[][]::new),
                Arrays.stream(repeats).asDoubleStream().toArray());
        Points repeated = EVENTS.rows(IntStream.range(0, repeats.length)
                .flatMap(i -> IntStream.range(0, repeats[i]).map(copy -> i))
                .toArray());
        for (Region region : List.of(
                Region.of(Clause.all(THREE, 9)),
                Region.of(new Clause(THREE, new double[] {6, 9, 8}, 2)),
                box(Clause.all(new int[] {0}, 9), 1, 2))) {
            double expected = estimator(repeated, RHO).estimate(region).probability();
            assertTrue(expected > 0);
            assertEquals(expected, estimator(weighted, RHO).estimate(region).probability(), 1e-6 * expected);
        }
    }

    @Test
    void agreesWithCountsInALongRecordAtLowLevels() {
        Points many = points(SyntheticChain.exponential(5, 200_000, RHO, 4));
        for (double level : new double[] {0.2, 1, 2, 3}) {
            for (Region region : List.of(
                    Region.of(Clause.all(THREE, level)),
                    Region.of(new Clause(THREE, new double[] {level, level / 2, level}, 2)),
                    new Region(List.of(), Optional.of(Clause.all(new int[] {1}, level)), Optional.empty()),
                    box(Clause.all(new int[] {0}, level), 2, level))) {
                double truth = region.count(many) / many.size();
                assertEquals(truth, ESTIMATOR.estimate(region).probability(), 3 * Math.sqrt(truth / EVENTS.size()));
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void staysWithinTheMarginsAndFallsAsLevelsRise(
            @ForAll @Size(3) List<@DoubleRange(min = 0.1, max = 15) Double> stated,
            @ForAll @IntRange(min = 1, max = 3) int count,
            @ForAll @IntRange(max = 2) int raised) {
        double[] levels = stated.stream().mapToDouble(level -> level).toArray();
        double probability = probability(ESTIMATOR, new Clause(THREE, levels, count));
        double[] tails =
                Arrays.stream(levels).map(level -> Math.exp(-level)).sorted().toArray();
        assertTrue(probability > 0
                && probability <= Arrays.stream(tails, 0, 4 - count).sum());
        assertTrue(count > 1 || probability >= tails[2]);
        double[] scaled = Arrays.stream(levels).map(level -> 1.01 * level).toArray();
        assertTrue(probability(ESTIMATOR, new Clause(THREE, scaled, count)) <= probability);
        // Raising one level changes the radius that is fitted, so here the order holds only up to noise.
        levels[raised] += 1;
        assertTrue(probability(ESTIMATOR, new Clause(THREE, levels, count)) <= 1.2 * probability);
    }

    @Test
    void aBoxAndThePartAboveItMakeTheWhole() {
        double below =
                ESTIMATOR.estimate(box(Clause.all(new int[] {0}, 9), 1, 9)).probability();
        assertEquals(Math.exp(-9), below + probability(ESTIMATOR, Clause.all(new int[] {0, 1}, 9)), 1e-12);
    }

    @Test
    void aBoxThatContradictsItselfIsEmpty() {
        Clause ceiling = new Clause(new int[] {0, 1}, new double[] {8, 12}, 1);
        Region box = new Region(List.of(Clause.all(THREE, 9)), Optional.of(ceiling), Optional.empty());
        assertEquals(0, ESTIMATOR.estimate(box).probability());
    }

    @Test
    void aCurveIsItsQueries() {
        double[] levels = {0.5, 2, 5, 9};
        double[] curve = Estimate.probabilities(ESTIMATOR.estimateCurve(new int[] {0, 2}, levels));
        for (int k = 0; k < levels.length; k++) {
            assertEquals(1, probability(ESTIMATOR, Clause.all(new int[] {0, 2}, levels[k])) / curve[k], 0.01);
        }
    }

    @Test
    void aGaugeWithJointExtremesRaisesTheAnswer() {
        Clause rare = Clause.all(THREE, 12);
        assertTrue(probability(estimator(EVENTS, 0.9999), rare) > 3 * probability(ESTIMATOR, rare));
    }

    @Test
    void followsAReplicatesOwnMargins() {
        FocusedEstimator stretched = new FocusedEstimator(EVENTS, chain(5, RHO), new TrueMargins(j -> 1.1, true));
        assertEquals(Math.exp(-10), stretched.estimate(Region.above(0, 11)).probability(), 1e-15);
    }

    @Test
    void givesAProbabilityFromAwkwardEvents() {
        double[] first = EVENTS.column(0);
        Stream.of(
                        points(SyntheticChain.exponential(2, 40, RHO, 5)),
                        points(SyntheticChain.exponential(200, 300, RHO, 5)),
                        points(first, Arrays.stream(first).map(x -> 1 / x).toArray()),
                        points(
                                Arrays.stream(first)
                                        .map(x -> Math.min(1, Math.floor(x)))
                                        .toArray(),
                                first))
                .forEach(events -> {
                    int[] all = IntStream.range(0, events.dimension()).toArray();
                    double[] levels = {0.01, 1, 3, 20};
                    double[] curve =
                            Estimate.probabilities(estimator(events, RHO).estimateCurve(all, levels));
                    double[] falling = Arrays.stream(curve).map(p -> -p).toArray();
                    assertArrayEquals(Arrays.stream(falling).sorted().toArray(), falling);
                    assertTrue(curve[0] <= 1 && curve[3] >= 0 && curve[3] <= Math.exp(-20), Arrays.toString(curve));
                });
    }
}
