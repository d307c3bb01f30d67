package org.limitset.engine.internal.distribution;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Simulated events, one after another, for one thread.  */
public interface EventSource {

    /** Moves to the next event, and returns it on the exponential scale, in an array that stays the source's own. */
    double[] next();

    /**
     * Returns what gives the same event's flows, in a new array, even after the source has moved on.
     *
     * @param point the event on the exponential scale, which must stay as it is until then
     */
    Supplier<double[]> later(double[] point);

    /** Moves to the next event, and returns its flows. */
    default double[] nextFlows() {
        return later(next()).get();
    }

    /** Returns so many more events on the exponential scale, as a column per station. */
    default double[][] columns(int stations, int count) {
        double[][] columns = new double[stations][count];
        for (int i = 0; i < count; i++) {
            double[] x = next();
            for (int j = 0; j < stations; j++) {
                columns[j][i] = x[j];
            }
        }
        return columns;
    }

    /** Returns the source of some points, whose flows follow from the margins. */
    static EventSource of(Supplier<double[]> points, UnaryOperator<double[]> toFlows) {
        return new EventSource() {
            @Override
            public double[] next() {
                return points.get();
            }

            @Override
            public Supplier<double[]> later(double[] point) {
                return () -> toFlows.apply(point);
            }
        };
    }
}
