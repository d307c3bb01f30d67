package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.numbers.gamma.Erfc;
import org.limitset.cli.synth.MarkovTree;

/**
 * A Markov tree's joint tail, by passing messages toward the outlet. Each station's margin is cut into cells of equal
 * width in normal score, and each edge becomes a matrix of transitions between cells.
 */
final class TreeTruth implements Truth {
    private static final int CELLS = 260;
    private static final double LOWEST = -5.5;
    private static final double WIDTH = 0.05;
    private static final double[] BEYOND =
            IntStream.rangeClosed(0, CELLS).mapToDouble(TreeTruth::beyond).toArray();
    private static final double[] MASS = IntStream.range(0, CELLS)
            .mapToDouble(i -> BEYOND[i] - BEYOND[i + 1])
            .toArray();

    private final MarkovTree model;
    private final double[] scores = new double[CELLS];
    private final double[] widths = new double[CELLS];
    private final Map<Integer, double[][]> transitions = new HashMap<>();

    TreeTruth(MarkovTree model) {
        this.model = model;
        for (int i = 0; i < CELLS; i++) {
            if (Double.isInfinite(model.degrees())) {
                scores[i] = LOWEST + WIDTH * (i + 0.5);
                widths[i] = WIDTH;
            } else {
                TDistribution margin = new TDistribution(null, model.degrees());
                scores[i] = -margin.inverseCumulativeProbability(beyond(i + 0.5));
                widths[i] = MASS[i] / margin.density(scores[i]);
            }
        }
    }

    @Override
    public double all(Map<Integer, Double> levels) {
        Map<Integer, double[]> messages = new HashMap<>();
        levels.forEach((station, level) -> messages.put(station, sharesAbove(level)));
        for (int station = model.tree().size() - 1; ; station--) {
            double[] message = messages.remove(station);
            if (message != null) {
                if (messages.isEmpty()) {
                    return dot(MASS, message);
                }
                double[] passed = Arrays.stream(transitions.computeIfAbsent(station, this::transition))
                        .mapToDouble(row -> dot(row, message))
                        .toArray();
                messages.merge(model.tree().downstream(station), passed, TreeTruth::product);
            }
        }
    }

    /** Returns the chance of each cell at a station, for each cell of the station downstream. */
    private double[][] transition(int station) {
        double rho = model.correlation(station);
        double nu = model.degrees();
        double[][] rows = new double[CELLS][CELLS];
        for (int from = 0; from < CELLS; from++) {
            double y = scores[from];
            double sum = 0;
            for (int to = 0; to < CELLS; to++) {
                double squared = Math.pow(scores[to] - rho * y, 2) / (1 - rho * rho);
                double density = Double.isInfinite(nu)
                        ? Math.exp(-squared / 2)
                        : Math.pow(1 + squared / (nu + y * y), -(nu + 2) / 2);
                rows[from][to] = density * widths[to];
                sum += rows[from][to];
            }
            for (int to = 0; to < CELLS; to++) {
                rows[from][to] /= sum;
            }
        }
        return rows;
    }

    private static double[] sharesAbove(double level) {
        return IntStream.range(0, CELLS)
                .mapToDouble(i -> Math.max(0, Math.min(1, (Math.exp(-level) - BEYOND[i + 1]) / MASS[i])))
                .toArray();
    }

    private static double beyond(double cell) {
        return Erfc.value((LOWEST + WIDTH * cell) / Math.sqrt(2)) / 2;
    }

    private static double[] product(double[] a, double[] b) {
        return IntStream.range(0, CELLS).mapToDouble(i -> a[i] * b[i]).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < CELLS; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
