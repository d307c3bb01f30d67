package org.limitset.engine.internal.network.vine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.Points;
import org.limitset.engine.internal.Ranking;

class WidestFloodsTest {
    private static final int SIZE = 60;
    private static final int EVENTS = 3000;

    @Test
    void onlyAVineWhoseFloodsAreWiderThanTheRecordsIsBlamed() {
        Vine narrow = SyntheticVines.tree(SIZE);
        Vine wide = SyntheticVines.linked(SIZE, 0.6, 3);
        assertTrue(WidestFloods.areTooCommon(wide, events(narrow)));
        assertFalse(WidestFloods.areTooCommon(wide, events(wide)));
        assertFalse(WidestFloods.areTooCommon(narrow, events(wide)));
    }

    private static Observations events(Vine vine) {
        VineEvents source = new VineEvents(vine, Order.whole(vine.structure()), new SplittableRandom(2));
        Points points = Points.ofRows(
                Stream.generate(() -> source.get().clone()).limit(EVENTS).toArray(double[][]::new));
        return Observations.of(
                IntStream.range(0, SIZE)
                        .mapToObj(j -> new Ranking(points.column(j)))
                        .toList(),
                Ranking.once(EVENTS));
    }
}
