package org.limitset.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Minimises a gauge over some coordinates, each ≥ 0, while the largest of the others is 1. It assumes neither convexity,
 * smoothness nor standard margins: scattered seeds find the valleys, and a {@link Descent} goes to the bottom of each.
 */
final class MarginalSearch {
    private static final int SEEDS_PER_COORDINATE = 100;
    private static final int LOW_SEEDS = 80;
    private static final int STARTS = 10;

    private MarginalSearch() {}

    /**
     * Returns the least value found over {@code size} coordinates, or NaN if the gauge gave that.
     *
     * @param levels the fixed coordinates, at which kinks are likely
     */
    static double minimum(ToDoubleFunction<double[]> slice, int size, double[] levels) {
        if (size == 1) {
            return new Descent(slice, levels, new double[1]).scan(new int[] {0}, 256);
        }
        List<double[]> seeds = seeds(size, levels);
        double[] values = seeds.stream().mapToDouble(slice).toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        List<Descent> finished = new ArrayList<>();
        for (double[] start : isolated(seeds, values)) {
            Descent descent = new Descent(slice, levels, start);
            least = Math.min(least, descent.begin());
            if (finished.stream().noneMatch(descent::slopesDownTo)) {
                least = Math.min(least, descent.finish());
                finished.add(descent);
            }
        }
        return least;
    }

    /** Most lie in the unit cube or on its faces, where the minimum is under standard margins. */
    private static List<double[]> seeds(int size, double[] levels) {
        List<double[]> seeds = new ArrayList<>();
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(levels))
                .forEach(level ->
                        seeds.add(DoubleStream.generate(() -> level).limit(size).toArray()));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < SEEDS_PER_COORDINATE * size; i++) {
            double[] seed = new double[size];
            double reach = i % 4 == 0 ? 1 / random.nextDouble(0.1, 1) : 1;
            for (int j = 0; j < size; j++) {
                double even = Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.1)));
                seed[j] = reach * even * Math.sqrt(even);
            }
            seeds.add(seed);
        }
        return seeds;
    }

    /** Returns the low seeds that lie farthest from any lower one, beginning with the lowest. */
    private static List<double[]> isolated(List<double[]> seeds, double[] values) {
        List<double[]> low = Arrays.stream(Descent.ranked(values))
                .limit(LOW_SEEDS)
                .mapToObj(seeds::get)
                .toList();
        double[] crowding = new double[low.size()];
        Arrays.fill(crowding, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < crowding.length; i++) {
            for (int lower = 0; lower < i; lower++) {
                crowding[i] = Math.max(crowding[i], -distance(low.get(i), low.get(lower)));
            }
        }
        return Arrays.stream(Descent.ranked(crowding))
                .limit(STARTS)
                .mapToObj(low::get)
                .toList();
    }

    private static double distance(double[] a, double[] b) {
        double distance = 0;
        for (int j = 0; j < a.length; j++) {
            distance += Math.abs(a[j] - b[j]) / (0.1 + a[j] + b[j]);
        }
        return distance;
    }
}
