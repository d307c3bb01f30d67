package org.limitset.engine.internal.distribution;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Simulated events, one after another, for one thread.  */
public interface EventSource {

    /** Moves to the next event, and returns it on the exponential scale, in an array that stays the source's own. */
    double[] next();

    /** Returns the same event as flows, in a new array. */
    double[] flows();

    /** Moves to the next event, and returns its flows. */
    default double[] nextFlows() {
        next();
        return flows();
    }

    /** Returns the source of some points, whose flows follow from the margins. */
    static EventSource of(Supplier<double[]> points, UnaryOperator<double[]> toFlows) {
        return new EventSource() {
            private double[] point = {};

            @Override
            public double[] next() {
                point = points.get();
                return point;
            }

            @Override
            public double[] flows() {
                return toFlows.apply(point);
            }
        };
    }
}
