package org.limitset.engine.internal.network.vine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.pair.PairDensity;

class BatchTest {
    /** With independent edges a residual is the station's own score, so the link is the pair's copula at each level. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.25", "3, 0.5", "5.5, 0.7", "12, 0.7"})
    void aLinksCorrelationFollowsItsGivenStationUpToAFlood(double level, double expected) {
        PairDensity apart = SyntheticVines.gaussian(0);
        Structure structure = Structure.of(3, List.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2, 0}));
        Vine vine = new Vine(structure, List.of(apart, apart), new double[] {0, 0, 0.7}, new double[] {0, 0, 0.1}, 6);
        Batch batch = new Batch(vine, Order.whole(structure), 40_000);
        double[] chances = new double[batch.count()];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.fill(chances, Math.exp(-level));
        for (int turn = 0; turn < 3; turn++) {
            batch.draw(turn, Limits.NONE, chances);
            VineEvents.fill(random, chances);
        }
        long both = IntStream.range(0, batch.count())
                .filter(i -> batch.survivals(1)[i] < 0.5 && batch.survivals(2)[i] < 0.5)
                .count();
        assertEquals(0.25 + Math.asin(expected) / (2 * Math.PI), (double) both / batch.count(), 0.007);
    }

    /** Splitting copies events between turns. A link of the third tree needs the cells of a station that is no one's parent by then. */
    @Test
    void aCopiedEventGoesOnAsItsOriginalWould() {
        Structure chain = Structure.of(
                4,
                List.of(
                        new int[] {0, 1},
                        new int[] {1, 2},
                        new int[] {2, 3},
                        new int[] {0, 2, 1},
                        new int[] {1, 3, 2},
                        new int[] {0, 3, 1, 2}));
        Vine vine = new Vine(
                chain,
                SyntheticVines.tree(4).edges(),
                new double[] {0, 0, 0, 0.5, 0.5, 0.5},
                new double[] {0, 0, 0, 0.1, 0.1, 0.1},
                5);
        double[][] last = new double[2][];
        for (int copied = 0; copied < 2; copied++) {
            Batch batch = new Batch(vine, Order.whole(chain), 2);
            for (int turn = 0; turn < 3; turn++) {
                batch.draw(turn, Limits.NONE, new double[] {0.01, 0.8});
            }
            batch.select(3, new int[] {copied, 1 - copied});
            batch.draw(3, Limits.NONE, new double[] {0.3, 0.3});
            last[copied] = batch.survivals(3);
        }
        assertArrayEquals(new double[] {last[0][1], last[0][0]}, last[1]);
    }
}
