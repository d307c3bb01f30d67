package org.limitset.api.internal.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;

/** The predictive curve of one station, against a sum over a grid of parameters under the same priors and censoring. */
class PredictiveFitterTest {
    private static final int STEPS = 45;
    private static final double[] PERIODS = {2, 10, 100, 1000};
    private static final double HISTORIC_LEVEL = 2.2;

    @ParameterizedTest
    @CsvSource({"1, 15, 0", "2, 40, 0", "3, 25, 100"})
    void isTheIntegralOverThePosterior(int seed, int size, int quietYears) {
        Random random = new Random(seed);
        double[] raw = IntStream.range(0, size)
                .mapToDouble(i -> 1 + 0.35 * (Math.pow(-Math.log(random.nextDouble()), -0.15) - 1) / 0.15)
                .sorted()
                .toArray();
        double[] floods = Arrays.stream(raw).map(flow -> flow / raw[size / 2]).toArray();
        List<FloodRecord.Year> years = new ArrayList<>();
        IntStream.range(-quietYears, 0)
                .forEach(i -> years.add(new FloodRecord.Year(i, 0, 80 * HISTORIC_LEVEL, 1, false)));
        IntStream.range(0, size).forEach(i -> years.add(FloodRecord.Year.of(i, 80 * floods[i])));
        FloodCurve curve = new PredictiveFitter(new Gev(), List.of(new Station(years)), MarginFamily.Tasks.SERIAL)
                .fit(Draw.RECORD)
                .get(0);
        double[] flows = Arrays.stream(PERIODS)
                .map(period -> curve.flow(Math.log(period)) / 80)
                .toArray();

        double[] ofShapes = new double[ShapeSpread.BINS];
        double[][] beyond = new double[flows.length][ShapeSpread.BINS];
        for (int b = 0; b < ShapeSpread.BINS; b++) {
            for (int cell = 0; cell < STEPS * STEPS; cell++) {
                int row = cell / STEPS;
                double[] p = {
                    -0.2 + 1.8 * row / STEPS,
                    0.03 * Math.pow(80, (double) (cell % STEPS) / STEPS),
                    -0.6 + 1.6 * (b + 0.5001) / ShapeSpread.BINS
                };
                double weight = posterior(p, floods, quietYears);
                ofShapes[b] += weight;
                for (int i = 0; i < flows.length; i++) {
                    beyond[i][b] += weight * (1 - gev(flows[i], p));
                }
            }
        }
        double total = Arrays.stream(ofShapes).sum();
        double[] prior = ShapeSpread.fit(
                        List.of(Arrays.stream(ofShapes).map(sum -> sum / total).toArray()), 0.7 / 1.6, 1)
                .weights();
        for (int i = 0; i < flows.length; i++) {
            double period = dot(ofShapes, prior) / dot(beyond[i], prior);
            assertEquals(1, period / PERIODS[i], PERIODS[i] <= 100 ? 0.05 : 0.1, "at " + PERIODS[i] + " years");
        }
    }

    /** The smallest fifth count only as small. Priors are normal around the starts, a quarter of the ranges wide. */
    private static double posterior(double[] p, double[] floods, int quietYears) {
        int small = floods.length / 5;
        double weight = Math.exp(-Math.pow((p[0] - 0.85) / 2, 2) / 2
                        - Math.pow(4 * Math.log(p[1] / 0.4) / Math.log(5e5), 2) / 2)
                * Math.pow(gev(floods[small], p), small)
                * Math.pow(gev(HISTORIC_LEVEL, p), quietYears);
        for (int i = small; i < floods.length && weight > 0; i++) {
            double base = 1 + p[2] * (floods[i] - p[0]) / p[1];
            double rate = Math.pow(base, -1 / p[2]);
            weight *= base > 0 && rate < 700 ? rate / base / p[1] * Math.exp(-rate) : 0;
        }
        return weight;
    }

    private static double gev(double flow, double[] p) {
        return Math.exp(-Math.pow(Math.max(0, 1 + p[2] * (flow - p[0]) / p[1]), -1 / p[2]));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static final class Gev implements ParametricMargin {
        @Override
        public String name() {
            return "gev";
        }

        @Override
        public String description() {
            return "The generalised extreme value distribution.";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    new Parameter("location", -4, 4, 0.85),
                    new Parameter("scale", 1e-4, 50, 0.4),
                    new Parameter("shape", -0.6, 1, 0.1));
        }

        @Override
        public double distribution(double flow, double[] parameters) {
            return gev(flow, parameters);
        }
    }

    private record Station(List<Year> years) implements FloodRecord {
        @Override
        public String station() {
            return "a";
        }

        @Override
        public double[] events() {
            return new double[0];
        }

        @Override
        public Tail tail(Draw draw) {
            return new Tail(0.95, 0, new double[0], new int[0]);
        }
    }
}
