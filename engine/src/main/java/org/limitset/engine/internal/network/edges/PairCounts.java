package org.limitset.engine.internal.network.edges;

import org.apache.commons.math3.util.MathArrays;
import org.limitset.engine.internal.network.vine.Observations;

/**
 * A pair's events, counted in two halves of the record. The halves alternate in runs of about a year, so that the floods of
 * one wet spell are not both fitted and predicted.
 *
 * @param halves a table for each
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record PairCounts(double[][] halves) {
    private static final int RUN = 60;

    /** Counts the events that have both stations, from each station's cells. */
    public static PairCounts of(Observations events, int[] first, int[] second, Bins bins) {
        double[][] halves = new double[2][bins.entries()];
        for (int i = 0; i < first.length; i++) {
            if (first[i] >= 0 && second[i] >= 0) {
                halves[half(events, i)][bins.entry(first[i], second[i])] += events.weights()[i];
            }
        }
        return new PairCounts(halves);
    }

    /** Returns the half that an event is in. */
    public static int half(Observations events, int event) {
        return run(events, event) % 2;
    }

    /** Returns the run that an event is in, counting from 0. */
    static int run(Observations events, int event) {
        return events.rows()[event] / Math.max(1, Math.min(RUN, events.rows()[events.size() - 1] / 20));
    }

    public double[] all() {
        return MathArrays.ebeAdd(halves[0], halves[1]);
    }
}
