package org.limitset.engine.internal.risk;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.limitset.api.Points;
import org.limitset.engine.internal.margins.Margins;

/**
 * The sum of some stations' flows is above a level.
 *
 * @param stations their positions
 * @param margins every station's margin
 * @param above the level, in the units of the data
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record FlowTotal(int[] stations, Margins margins, double above) {
    /** No event is this far out: exp(−700) is about the smallest double. */
    private static final double FARTHEST = 700;

    /** Returns the radius at which the ray through an angle enters, or {@code from} if that is sooner. */
    double entry(double[] angle, double from) {
        double largest =
                Arrays.stream(stations).mapToDouble(j -> angle[j]).max().orElseThrow();
        double low = from;
        double high = from;
        while (excess(j -> angle[j], high) <= 0) {
            if (largest == 0 || high * largest > FARTHEST) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high = Math.max(2 * high, 1);
        }
        return low == high
                ? from
                : new BrentSolver(1e-10, 1e-10, 0).solve(1000, radius -> excess(j -> angle[j], radius), low, high);
    }

    boolean holds(Points points, int row) {
        return excess(j -> points.value(row, j), 1) > 0;
    }

    /** Returns whether the sum of the stations' upper end points is above the level. */
    boolean isPossible() {
        return excess(j -> 1, Double.POSITIVE_INFINITY) > 0;
    }

    private double excess(IntToDoubleFunction coordinate, double scale) {
        double sum = 0;
        for (int j : stations) {
            sum += margins.of(j).toFlow(scale * coordinate.applyAsDouble(j));
        }
        // An observed sum that equals the level must not pass it by the rounding of a round trip.
        return Math.min(sum, 1e150) - above - 1e-11 * Math.abs(above);
    }
}
