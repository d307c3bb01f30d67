package org.limitset.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class PointsTest {

    @Property(tries = 500, seed = "1")
    void aQuantileIsTypeSevenOfTheRepeatedValues(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size, @ForAll @DoubleRange(max = 1) double p) {
        Random random = new Random(seed);
        double[] values = random.ints(size, 0, 15).asDoubleStream().toArray();
        int[] repeats = random.ints(size, 1, 4).toArray();
        double[] sorted = IntStream.range(0, size)
                .flatMap(i -> IntStream.range(0, repeats[i]).map(copy -> i))
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
        double position = p * (sorted.length - 1);
        double lower = sorted[(int) Math.floor(position)];
        double expected = lower + position % 1 * (sorted[(int) Math.ceil(position)] - lower);
        Points points = Points.ofColumns(
                new double[][] {values}, Arrays.stream(repeats).asDoubleStream().toArray());
        assertEquals(expected, points.quantile(values, p), 1e-12);
    }
}
