package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Ranking;
import org.limitset.engine.internal.network.pair.Grid;

/**
 * The events that dependence is fitted to, by their ranks, so that no error of the margins enters it.
 *
 * @param survivals for each station and event, the share of the station's events that are higher; NaN in a gap
 * @param weights how often each event counts, which is at least once
 * @param rows each event's place in the original record
 * @param known the stations' cells, as far as they have been asked for
 */
@SuppressWarnings("ArrayRecordComponent") // internal, and never compared or changed
public record Observations(double[][] survivals, double[] weights, int[] rows, AtomicReferenceArray<int[]> known) {
    public Observations(double[][] survivals, double[] weights, int[] rows) {
        this(survivals, weights, rows, new AtomicReferenceArray<>(survivals.length));
    }

    /** Ranks the events, each counting as often as given. */
    public static Observations of(List<Ranking> stations, int[] repeats) {
        int[] drawn =
                IntStream.range(0, repeats.length).filter(i -> repeats[i] > 0).toArray();
        double[][] survivals = new double[stations.size()][drawn.length];
        for (int j = 0; j < survivals.length; j++) {
            double[] all = stations.get(j).survivals(repeats);
            for (int i = 0; i < drawn.length; i++) {
                survivals[j][i] = all[drawn[i]];
            }
        }
        return new Observations(
                survivals, Arrays.stream(drawn).mapToDouble(i -> repeats[i]).toArray(), drawn);
    }

    public int size() {
        return weights.length;
    }

    /** Returns one station's values on the exponential scale. */
    public double[] exponential(int station) {
        double[] x = new double[weights.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = -Math.log(survivals[station][i]);
        }
        return x;
    }

    /** Returns one station's cells, with −1 in a gap. The array is shared, and must not be changed. */
    public int[] cells(int station) {
        return known.updateAndGet(station, cells -> cells != null ? cells : findCells(station));
    }

    private int[] findCells(int station) {
        int[] cells = new int[weights.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Double.isNaN(survivals[station][i]) ? -1 : Grid.cell(survivals[station][i]);
        }
        return cells;
    }
}
