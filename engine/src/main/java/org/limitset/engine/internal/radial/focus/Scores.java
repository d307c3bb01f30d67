package org.limitset.engine.internal.radial.focus;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Ranking;

/**
 * The events with each station's values replaced by exponential scores of their ranks. The margins are known, so their
 * sampling noise need not enter an estimate: what is left in the scores is dependence alone.
 */
final class Scores {
    private final Points events;
    private final double[] weights;
    private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();

    Scores(Points events) {
        this.events = events;
        this.weights = events.weights();
    }

    /** Returns the scores of some stations, in the events that have them all. */
    Points of(int[] stations) {
        return Gaps.complete(Points.ofColumns(
                Arrays.stream(stations)
                        .mapToObj(station -> columns.computeIfAbsent(station, this::rank))
                        .toArray(double[][]::new),
                weights));
    }

    /** A value that takes up the survival probabilities from a to b scores the mean of −log s between them. */
    private double[] rank(int station) {
        Ranking ranking = new Ranking(events.column(station));
        double[] mass = new double[ranking.levels()];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            if (ranking.has(i)) {
                mass[ranking.level(i)] += weights[i];
                total += weights[i];
            }
        }
        double[] scores = new double[mass.length];
        double above = 0;
        double integral = 0;
        for (int level = mass.length - 1; level >= 0; level--) {
            above += mass[level];
            double next = above * (1 - Math.log(above / total));
            scores[level] = (next - integral) / mass[level];
            integral = next;
        }
        double[] column = new double[weights.length];
        Arrays.setAll(column, i -> ranking.has(i) ? scores[ranking.level(i)] : Double.NaN);
        return column;
    }
}
