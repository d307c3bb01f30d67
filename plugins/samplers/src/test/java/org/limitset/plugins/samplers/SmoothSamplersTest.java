package org.limitset.plugins.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Options;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

class SmoothSamplersTest {
    /** The pair's logistic gauge, under whose density the ratio of the smaller to the larger has a closed form. */
    private static final GaugeForm LOGISTIC = GaugeForm.of(
            2,
            List.of(new Parameter("gamma", 0.05, 1, 0.9)),
            (x, p) -> (x[0] + x[1]) / p[0] + (1 - 2 / p[0]) * Math.min(x[0], x[1]));

    @Test
    void theKernelRemovesTheRaysAndKeepsTheDependence() {
        Points observed = logistic(0.3, 300);
        Points smoothed = angles(new KernelSampler(), observed);
        assertEquals(20_000, Arrays.stream(smoothed.column(0)).distinct().count());
        assertEquals(meanSmaller(observed), meanSmaller(smoothed), 0.003);
    }

    @Test
    void theGaugeDensityIsFittedToTheAnglesAndNotTakenFromTheRadii() {
        Points drawn = angles(new GaugeDensitySampler(), logistic(0.3, 4000));
        assertEquals(meanSmaller(logistic(0.3, 200_000)), meanSmaller(drawn), 0.008);
    }

    /** Under exp(−g), the smaller coordinate is exponential and the gap to the larger is γ times another. */
    private static Points logistic(double gamma, int count) {
        Random random = new Random(count);
        return Points.ofRows(Stream.generate(() -> {
                            double smaller = random.nextExponential();
                            double larger = smaller + gamma * random.nextExponential();
                            return random.nextBoolean()
                                    ? new double[] {smaller, larger}
                                    : new double[] {larger, smaller};
                        })
                        .limit(count)
                        .toArray(double[][]::new))
                .angles();
    }

    private static double meanSmaller(Points angles) {
        return Arrays.stream(angles.column(0))
                .map(w -> Math.min(w, 1 - w))
                .average()
                .orElseThrow();
    }

    private static Points angles(AngularSampler sampler, Points observed) {
        Random random = new Random(1);
        return sampler.angles(observed, new AngularSampler.Context() {
            @Override
            public Options options() {
                return Options.of(sampler, Map.of());
            }

            @Override
            public RandomGenerator random() {
                return random;
            }

            @Override
            public GaugeForm form() {
                return LOGISTIC;
            }

            @Override
            public double[] parameters() {
                return new double[] {0.9};
            }

            @Override
            public double[] minimise(Objective objective, double[] start) {
                return IntStream.rangeClosed(10, 200)
                        .mapToObj(step -> Map.entry(step / 200.0, objective.value(new double[] {step / 200.0})))
                        .min(Map.Entry.comparingByValue())
                        .map(best -> new double[] {best.getKey()})
                        .orElseThrow();
            }
        });
    }
}
