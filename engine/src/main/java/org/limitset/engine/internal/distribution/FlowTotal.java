package org.limitset.engine.internal.distribution;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.limitset.engine.internal.margins.Margins;

/** The sum of some stations' flows is above a level. */
public final class FlowTotal {
    /** No event is this far out: exp(−700) is about the smallest double. */
    private static final double FARTHEST = 700;

    private final int[] stations;
    private final double[] factors;
    private final Margins margins;
    private final double above;
    /** The sum cannot pass the level until one of the stations is beyond this, on the exponential scale. */
    private final double quiet;

    /** Takes the stations' positions, what converts each one's flows to the level's unit, every margin and the level. */
    public FlowTotal(int[] stations, double[] factors, Margins margins, double above) {
        this.stations = stations;
        this.factors = factors;
        this.margins = margins;
        this.above = above;
        this.quiet = crossing(j -> 1, 1, 0) * (1 - 1e-8);
    }

    public int[] stations() {
        return stations;
    }

    public double above() {
        return above;
    }

    /** Returns whether the stations' upper end points let the sum pass the level. */
    public boolean isPossible() {
        return Double.isFinite(quiet);
    }

    /** Returns what must hold for the sum to pass the level: that some station is above a level of its own. */
    public Clause necessary() {
        return Clause.all(stations, quiet).withCount(1);
    }

    /** Returns the radius at which the ray through an angle enters, or {@code from} if that is sooner. */
    double entry(double[] angle, double from) {
        IntToDoubleFunction coordinate = j -> angle[j];
        double largest = largest(coordinate);
        return crossing(coordinate, largest, quiet > 0 ? Math.max(from, quiet / largest) : from);
    }

    boolean holds(IntToDoubleFunction coordinate) {
        return largest(coordinate) >= quiet && excess(coordinate, 1) > 0;
    }

    private double crossing(IntToDoubleFunction coordinate, double largest, double from) {
        double low = from;
        double high = from;
        while (Double.isFinite(high) && excess(coordinate, high) <= 0) {
            low = high;
            high = largest == 0 || high * largest > FARTHEST ? Double.POSITIVE_INFINITY : Math.max(1.3 * high, 1);
        }
        return low == high || high == Double.POSITIVE_INFINITY
                ? high
                : new BrentSolver(1e-10, 1e-10, 0).solve(1000, radius -> excess(coordinate, radius), low, high);
    }

    private double largest(IntToDoubleFunction coordinate) {
        double largest = 0;
        for (int j : stations) {
            largest = Math.max(largest, coordinate.applyAsDouble(j));
        }
        return largest;
    }

    private double excess(IntToDoubleFunction coordinate, double scale) {
        double sum = 0;
        for (int k = 0; k < stations.length; k++) {
            sum += factors[k] * margins.of(stations[k]).toFlow(scale * coordinate.applyAsDouble(stations[k]));
        }
        // An observed sum that equals the level must not pass it by the rounding of a round trip.
        return Math.min(sum, 1e150) - above - 1e-11 * Math.abs(above);
    }
}
