package org.limitset.api;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A search of [0, ∞) that refines every dip of a grid by golden sections. The function itself notes its least value. */
final class RayScan {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final double FAR = 1e6;

    private RayScan() {}

    /** Scans a grid that is even in y/(1 + y), as the angle is, together with some likely places. */
    static void minimise(DoubleUnaryOperator function, int intervals, DoubleStream likely) {
        DoubleStream even =
                IntStream.rangeClosed(0, intervals).mapToDouble(k -> Math.min(FAR, k / (double) (intervals - k)));
        double[] grid = DoubleStream.concat(even, likely).sorted().toArray();
        int count = 1;
        for (double place : grid) {
            // Between two places this close, rounding would decide which side the dip is on.
            if (place > grid[count - 1] * (1 + 1e-9)) {
                grid[count++] = place;
            }
        }
        double[] values = Arrays.stream(grid, 0, count).map(function).toArray();
        for (int k = 0; k < count; k++) {
            int left = Math.max(0, k - 1);
            int right = Math.min(count - 1, k + 1);
            boolean level = values[left] - values[k] + values[right] - values[k] < 1e-14 * values[k];
            if (values[k] <= values[left] && values[k] <= values[right] && !level) {
                refine(function, grid[left], grid[k], values[k], grid[right]);
            }
        }
    }

    private static void refine(DoubleUnaryOperator function, double from, double start, double startValue, double to) {
        double low = from;
        double high = to;
        double best = start;
        double lowest = startValue;
        while (high - low > 1e-14 * (high + 1e-2)) {
            double trial = best + GOLDEN * (high - best > best - low ? high - best : low - best);
            double value = function.applyAsDouble(trial);
            if (value < lowest) {
                low = trial > best ? best : low;
                high = trial > best ? high : best;
                best = trial;
                lowest = value;
            } else if (trial > best) {
                high = trial;
            } else {
                low = trial;
            }
        }
    }
}
