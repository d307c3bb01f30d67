package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * Synthetic events with density proportional to exp(−g) for the logistic gauge g. They can be made again from the
 * numbers that a failure shows.
 */
record Sample(int stations, int events, double gamma, long seed) {

    static Arbitrary<Sample> upTo(int stations, int events) {
        return Combinators.combine(
                        Arbitraries.integers().between(2, stations),
                        Arbitraries.doubles().between(0.3, 0.9),
                        Arbitraries.longs().between(0, 999))
                .as((size, gamma, seed) -> new Sample(size, events, gamma, seed));
    }

    /** Returns the family of gauges that the events follow. */
    GaugeForm form() {
        return GaugeForm.of(stations, List.of(new Parameter("gamma", 0.05, 1, 0.5)), (x, parameters) -> {
            double min = Arrays.stream(x).min().orElseThrow();
            return min + (Arrays.stream(x).sum() - x.length * min) / parameters[0];
        });
    }

    Points points() {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[events][stations];
        for (double[] row : rows) {
            double min = random.nextExponential();
            int smallest = random.nextInt(stations);
            Arrays.setAll(row, j -> j == smallest ? min : min + gamma * random.nextExponential());
        }
        return Points.ofRows(rows);
    }

    /** Returns the events with weight 5 on those near the diagonal, so that ignoring the weights shows. */
    Points weighted() {
        Points points = points();
        Points angles = points.angles();
        double[] weights = new double[events];
        Arrays.setAll(weights, i -> Arrays.stream(angles.row(i)).max().orElseThrow() < 1.15 / stations ? 5 : 1);
        return Points.ofColumns(
                IntStream.range(0, stations).mapToObj(points::column).toArray(double[][]::new), weights);
    }

    /** Returns the weighted events written out, each as often as its weight says. */
    Points repeated() {
        Points weighted = weighted();
        return points().rows(IntStream.range(0, events)
                .flatMap(i -> IntStream.generate(() -> i).limit((long) weighted.weight(i)))
                .toArray());
    }
}
