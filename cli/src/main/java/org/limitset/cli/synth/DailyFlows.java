package org.limitset.cli.synth;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/**
 * Turns a copula's events into storms, and those into daily flows. A storm's peak is generalised Pareto and higher in
 * winter. It reaches the outlet a day after the headwaters, recedes over a few days and feeds a slow base flow.
 */
final class DailyFlows {
    private static final int DRY_DAYS = 3;
    private static final double STORM_CHANCE = 0.3;
    private static final double SHAPE = 0.15;
    private static final double SMALLEST_PEAK = 0.4;
    private static final double SEASON = 0.3;
    private static final double RISE = 0.25;
    private static final double RECESSION = 0.5;
    private static final double BASE_RECESSION = 0.97;
    private static final double BASE_SHARE = 0.8;
    private static final int GAPS_PER_CENTURY = 40;
    private static final int LONGEST_GAP = 45;

    private DailyFlows() {}

    /** Returns one column per station, NaN in the gaps, with flows in proportion to each station's scale. */
    static double[][] simulate(
            RiverTree tree, Copula copula, double[] scales, List<LocalDate> days, RandomGenerator random) {
        double[][] flows = new double[tree.size()][days.size()];
        int[] depths =
                IntStream.range(0, tree.size()).map(j -> tree.distance(0, j)).toArray();
        int deepest = Arrays.stream(depths).max().orElseThrow();
        for (int day = 1; day < days.size() - 1; day++) {
            if (random.nextDouble() < STORM_CHANCE) {
                double season =
                        1 + SEASON * FastMath.cos(2 * Math.PI * days.get(day).getDayOfYear() / 365.25);
                double[] event = copula.draw(random);
                for (int j = 0; j < event.length; j++) {
                    double peak = scales[j] * season * (SMALLEST_PEAK + FastMath.expm1(SHAPE * event[j]) / SHAPE);
                    int arrival = 2 * depths[j] < deepest ? day + 1 : day;
                    flows[j][arrival - 1] += RISE * peak;
                    flows[j][arrival] += peak;
                }
                day += DRY_DAYS;
            }
        }
        for (int j = 0; j < flows.length; j++) {
            drain(flows[j], scales[j]);
        }
        for (int gap = 0; gap < GAPS_PER_CENTURY * (days.size() / 36525.0); gap++) {
            int start = random.nextInt(days.size());
            int end = Math.min(days.size(), start + 1 + random.nextInt(LONGEST_GAP));
            Arrays.fill(flows[random.nextInt(flows.length)], start, end, Double.NaN);
        }
        return flows;
    }

    /** Replaces each day's inflow by the outflow of a quick store and a slow one. */
    private static void drain(double[] flows, double scale) {
        double quick = 0;
        double base = scale / 2;
        for (int day = 0; day < flows.length; day++) {
            quick = RECESSION * quick + flows[day];
            base = BASE_RECESSION * base + (1 - BASE_RECESSION) * BASE_SHARE * quick;
            flows[day] = quick + base;
        }
    }
}
