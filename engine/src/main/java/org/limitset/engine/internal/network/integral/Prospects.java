package org.limitset.engine.internal.network.integral;

import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.vine.Batch;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * How many more stations a partly drawn event can expect above their levels, judged by the edges alone. It only guides
 * {@link Splitting}, and so changes an error and never an answer.
 */
final class Prospects {
    /** Bands are even in the square root of the expected count, as the spread of a count is, with so many to a unit. */
    private static final float PER_UNIT = 4;

    /** A station is a hub if, at its highest, it brings so many more above their levels. */
    private static final double HUB = 3;

    private final Order order;

    /** By turn, the count expected in its branch, given its parent's cell. */
    private final double[][] inBranch;

    /** By turn, the count expected in its children's branches, given its own cell. */
    private final double[][] beyond;

    private final int bands;

    Prospects(Vine vine, Cover cover, Order order) {
        this.order = order;
        this.inBranch = new double[order.size()][Grid.CELLS];
        this.beyond = new double[order.size()][Grid.CELLS];
        this.bands = (int) (PER_UNIT * Math.sqrt(cover.stations().length)) + 1;
        for (int turn = order.size() - 1; turn > 0; turn--) {
            if (order.parent(turn) >= 0) {
                fill(order.givenParent(vine, turn), cover, turn);
            }
        }
    }

    boolean isHub(int turn) {
        return beyond[turn][Grid.CELLS - 1] > HUB;
    }

    int bands() {
        return bands;
    }

    int band(float expected) {
        return Math.min(bands - 1, (int) (PER_UNIT * (float) Math.sqrt(Math.abs(expected))));
    }

    /** Brings each event's expected count up to date, once a turn's station is drawn. */
    void update(int turn, Batch batch, float[] expected) {
        int[] own = batch.cells(turn);
        int[] parent = batch.cells(Math.max(0, order.parent(turn)));
        for (int i = 0; i < expected.length; i++) {
            expected[i] += (float) (beyond[turn][own[i]] - inBranch[turn][parent[i]]);
        }
    }

    private void fill(Conditional given, Cover cover, int turn) {
        int station = order.station(turn);
        double tail = cover.counted(station).probability() > 0
                ? cover.tail(station)
                : cover.common(station).most();
        for (int g = 0; g < Grid.CELLS; g++) {
            double sum = tail < 1 ? given.above(g, Grid.cell(tail), tail) : 0;
            for (int cell = 0; cell < Grid.CELLS; cell++) {
                sum += given.within(g, cell) * beyond[turn][cell];
            }
            inBranch[turn][g] = sum;
            beyond[order.parent(turn)][g] += sum;
        }
    }
}
