package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.WeightedChoice;

/**
 * What the events say of a family's tail shape in each region. The network has a common shape. Each region has it too or, with
 * some chance, one of its own. That chance is unknown, and is averaged over with the common shape, so regions depart only as
 * far as the record shows that they differ. With one region this is Bayes's rule.
 */
final class ShapeWeights {
    /** The prior chance of no angular factor. A family is then taken as it stands unless the record clearly asks for more. */
    private static final double PLAIN = 0.9;

    /** The chance of departing is taken at the middles of so many equal steps. */
    private static final int CHANCES = 10;

    private final int[] shapes;

    /** By region and shape: the weight if the region goes its own way, and the likelihood over the mean likelihood. */
    private final double[][] alone;

    private final double[][] ratios;

    /** By chance of departing, and then by common shape. */
    private final double[] joint;

    private final double evidence;

    /** Takes each region's log-likelihood by shape. */
    ShapeWeights(EdgeFamily family, SortedMap<Integer, double[]> tried) {
        this.shapes = tried.keySet().stream().mapToInt(shape -> shape).toArray();
        double[][] found = tried.values().toArray(double[][]::new);
        int columns = family.columns();
        double[] priors = Arrays.stream(shapes)
                .mapToDouble(shape ->
                        (columns == 1 ? 1 : shape % columns == 0 ? PLAIN : (1 - PLAIN) / (columns - 1)) / family.rows())
                .toArray();
        this.alone = new double[found[0].length][shapes.length];
        this.ratios = new double[alone.length][shapes.length];
        this.joint = new double[CHANCES * shapes.length];
        Arrays.setAll(joint, k -> Math.log(priors[k % shapes.length] / CHANCES));
        double sum = 0;
        for (int region = 0; region < alone.length; region++) {
            for (int s = 0; s < shapes.length; s++) {
                alone[region][s] = found[s][region] + Math.log(priors[s]);
            }
            sum += normalise(alone[region]);
            for (int s = 0; s < shapes.length; s++) {
                ratios[region][s] = alone[region][s] / priors[s];
            }
            for (int k = 0; k < joint.length; k++) {
                joint[k] += Math.log(chance(k) / departs(region, k));
            }
        }
        this.evidence = sum + normalise(joint);
    }

    /** Turns logs of weights into chances, and returns the log of their sum. */
    static double normalise(double[] logs) {
        double highest = Arrays.stream(logs).max().orElseThrow();
        double sum = Arrays.stream(logs).map(log -> Math.exp(log - highest)).sum();
        Arrays.setAll(logs, k -> Math.exp(logs[k] - highest) / sum);
        return highest + Math.log(sum);
    }

    /** Returns the position of the largest weight. */
    static int heaviest(double[] weights) {
        return IntStream.range(0, weights.length)
                .reduce((a, b) -> weights[b] > weights[a] ? b : a)
                .orElseThrow();
    }

    /** Returns the log of the family's likelihood, averaged over the shapes. */
    double evidence() {
        return evidence;
    }

    /** Returns each region's likeliest shape. */
    int[] likeliest() {
        return IntStream.range(0, alone.length)
                .map(region -> {
                    double[] weights = new double[shapes.length];
                    double departed = 0;
                    for (int k = 0; k < joint.length; k++) {
                        departed += joint[k] * departs(region, k);
                        weights[k % shapes.length] += joint[k] * (1 - departs(region, k));
                    }
                    for (int s = 0; s < weights.length; s++) {
                        weights[s] += departed * alone[region][s];
                    }
                    return shapes[heaviest(weights)];
                })
                .toArray();
    }

    /** Draws a shape for each region. */
    int[] draw(RandomGenerator random) {
        int k = new WeightedChoice(joint).draw(random);
        return IntStream.range(0, alone.length)
                .map(region -> shapes[
                        random.nextDouble() < departs(region, k)
                                ? new WeightedChoice(alone[region]).draw(random)
                                : k % shapes.length])
                .toArray();
    }

    private double chance(int k) {
        int step = k / shapes.length;
        return (step + 0.5) / CHANCES;
    }

    /** Returns the chance that a region departs, given its events and an entry of {@link #joint}. */
    private double departs(int region, int k) {
        return chance(k) / (chance(k) + (1 - chance(k)) * ratios[region][k % shapes.length]);
    }
}
