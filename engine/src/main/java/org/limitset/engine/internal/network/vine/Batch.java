package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.pair.Limits;

/**
 * Some events drawn together from a vine, station by station, on one thread. A station may be drawn within limits; the
 * chance of that, given the stations before it, then multiplies the event's weight.
 */
public final class Batch {
    /** The square of a larger score would overflow a float. With 3 degrees of freedom, its tail is 1e-45. */
    private static final float LARGEST_SCORE = 0x1p50f;

    private final Vine vine;
    private final Order order;
    private final Student[] scores;
    private final float[][] residuals;

    /** By tree, the summed depths of the stations that the present turn's link is given. They are kept only for slopes. */
    private final float[][] depths;

    private final int slopedTrees;
    private final double[][] survivals;
    private final int[][] cells;
    private final double[] weights;
    private final double[] upper;
    private final double[] lower;
    private final Supplier<BitSet[]> held;
    private final int count;
    private float[] spare;
    private int[] spareCells;
    private double[] spareSurvivals;

    /** Makes room for so many events. */
    public Batch(Vine vine, Order order, int count) {
        this.vine = vine;
        this.order = order;
        this.scores = new Student[vine.structure().trees()];
        this.residuals = new float[order.buffers()][count];
        this.slopedTrees = vine.slopedTrees();
        this.depths = new float[slopedTrees][count];
        this.survivals = new double[order.size()][count];
        this.cells = new int[order.size()][count];
        this.weights = new double[count];
        this.upper = new double[count];
        this.lower = new double[count];
        this.held = new Lazy<>(order::held);
        this.count = count;
        this.spare = new float[count];
        this.spareCells = new int[count];
        this.spareSurvivals = new double[count];
    }

    public int count() {
        return count;
    }

    /** Returns a station's values, as survival probabilities. */
    public double[] survivals(int station) {
        return survivals[order.turnOf(station)];
    }

    /** Returns the cells of a turn's values. */
    public int[] cells(int turn) {
        return cells[turn];
    }

    /** Returns the events' weights, which the first turn resets. */
    public double[] weights() {
        return weights;
    }

    /**
     * Draws the station whose turn it is.
     *
     * @param chances for each event, the chance of a higher value within the limits; it is overwritten
     */
    public void draw(int turnNumber, Limits limits, double[] chances) {
        Order.Turn turn = order.turn(turnNumber);
        if (turnNumber == 0) {
            Arrays.fill(weights, 1);
        }
        findDepths(turn);
        if (!limits.isNone()) {
            chanceAbove(turn, turnNumber, limits.most(), upper);
            chanceAbove(turn, turnNumber, limits.least(), lower);
            confine(chances);
        }
        double[] survival = survivals[turnNumber];
        int[] cell = cells[turnNumber];
        if (turn.parent < 0) {
            place(chances, survival, cell);
            return;
        }
        descend(turn, chances);
        order.givenParent(vine, turnNumber).invert(cells[turn.parent], chances, count, survival, cell);
        if (!limits.isNone()) {
            clamp(limits, survival, cell);
        }
        ascend(turn, cell);
    }

    /** Writes the chance that the station whose turn it is will exceed one value, given the stations before it. */
    public void chanceAbove(int turnNumber, double survival, double[] chances) {
        findDepths(order.turn(turnNumber));
        chanceAbove(order.turn(turnNumber), turnNumber, survival, chances);
    }

    private void chanceAbove(Order.Turn turn, int turnNumber, double survival, double[] chances) {
        if (survival == 0 || survival == 1 || turn.parent < 0) {
            Arrays.fill(chances, survival);
            return;
        }
        above(order.givenParent(vine, turnNumber), cells[turn.parent], survival, chances);
        int top = turn.residuals.length - 1;
        if (top > 0) {
            toScores(scale(0), chances, spare);
            for (int t = 1; t <= top; t++) {
                step(turn, t).condition(spare, residuals[turn.partners[t]], depths(t), spare);
            }
            toTails(scale(top), spare, chances);
        }
    }

    /**
     * Before a turn, makes each event a copy of another. Only what later turns need is copied, so the values of the
     * stations before are no longer of use.
     */
    public void select(int turnNumber, int[] originals) {
        BitSet needed = held.get()[turnNumber];
        for (int b = needed.nextSetBit(0); b >= 0; b = needed.nextSetBit(b + 1)) {
            float[] old = residuals[b];
            residuals[b] = gather(old, originals, spare);
            spare = old;
        }
        for (int k = 0; k < turnNumber; k++) {
            if ((slopedTrees > 1 ? order.turn(k).lastPartner : order.turn(k).lastChild) >= turnNumber) {
                selectValues(k, originals);
            }
        }
    }

    /** Adds 1 to the count of each event in which a station is above the value with some survival probability. */
    public void countAbove(int station, double survival, int[] counts) {
        double[] values = survivals(station);
        for (int i = 0; i < counts.length; i++) {
            counts[i] += (int) (Double.doubleToRawLongBits(values[i] - survival) >>> 63);
        }
    }

    /** Writes one event on the exponential scale, at the stations that were drawn. */
    public void exponential(int event, double[] x) {
        for (int k = 0; k < survivals.length; k++) {
            x[order.station(k)] = Logarithm.size(survivals[k][event]);
        }
    }

    /** Turns chances given all the station's partners into chances given its parent alone. */
    private void descend(Order.Turn turn, double[] chances) {
        int top = turn.residuals.length - 1;
        if (scores.length > 1) {
            toScores(scale(top), chances, residuals[turn.own[top]]);
        }
        for (int t = top; t > 0; t--) {
            step(turn, t)
                    .restore(
                            residuals[turn.own[t]], residuals[turn.partners[t]], depths(t), residuals[turn.own[t - 1]]);
        }
        if (top > 0) {
            toTails(scale(0), residuals[turn.own[0]], chances);
        }
    }

    /** Finds the residuals of the station's partners, given it too. */
    private void ascend(Order.Turn turn, int[] cell) {
        if (turn.updated[0] >= 0) {
            Conditional parent = vine.edges().get(turn.residuals[0] / 2).of(turn.residuals[0] % 2 != 0);
            above(parent, cell, cells[turn.parent], survivals[turn.parent], upper);
            toScores(scale(0), upper, residuals[turn.updated[0]]);
        }
        for (int t = 1; t < turn.residuals.length; t++) {
            if (turn.updated[t] >= 0) {
                step(turn, t)
                        .condition(
                                residuals[turn.partners[t]],
                                residuals[turn.own[t - 1]],
                                depths(t),
                                residuals[turn.updated[t]]);
            }
        }
    }

    private void findDepths(Order.Turn turn) {
        for (int t = 1; t < Math.min(slopedTrees, turn.residuals.length); t++) {
            Depth.add(depths[t - 1], cells[turn.partnerTurns[t - 1]], depths[t]);
        }
    }

    private float[] depths(int tree) {
        return depths[tree < slopedTrees ? tree : 0];
    }

    private Step step(Order.Turn turn, int tree) {
        return vine.step(turn.residuals[tree] / 2, tree);
    }

    private Student scale(int tree) {
        if (scores[tree] == null) {
            scores[tree] = vine.scores(tree);
        }
        return scores[tree];
    }

    private void confine(double[] chances) {
        for (int i = 0; i < chances.length; i++) {
            double inside = upper[i] > lower[i] ? upper[i] - lower[i] : 0;
            weights[i] *= inside;
            chances[i] = lower[i] + chances[i] * inside;
        }
    }

    private void selectValues(int turn, int[] originals) {
        int[] oldCells = cells[turn];
        double[] oldSurvivals = survivals[turn];
        for (int i = 0; i < originals.length; i++) {
            spareCells[i] = oldCells[originals[i]];
            spareSurvivals[i] = oldSurvivals[originals[i]];
        }
        cells[turn] = spareCells;
        survivals[turn] = spareSurvivals;
        spareCells = oldCells;
        spareSurvivals = oldSurvivals;
    }

    private static float[] gather(float[] values, int[] originals, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = values[originals[i]];
        }
        return out;
    }

    private static void place(double[] chances, double[] survival, int[] cell) {
        for (int i = 0; i < chances.length; i++) {
            survival[i] = Math.max(Double.MIN_NORMAL, chances[i]);
            cell[i] = Grid.cell(chances[i]);
        }
    }

    /** The tables' rounding can leave a value a hair outside its limits. */
    private static void clamp(Limits limits, double[] survival, int[] cell) {
        double most = limits.most() * (1 - 1e-9);
        double least = limits.least() * (1 + 1e-9);
        for (int i = 0; i < survival.length; i++) {
            if (survival[i] > most || survival[i] < least) {
                survival[i] = Math.min(most, Math.max(least, survival[i]));
                cell[i] = Grid.cell(survival[i]);
            }
        }
    }

    private static void above(Conditional conditional, int[] given, double survival, double[] out) {
        int cell = Grid.cell(survival);
        for (int i = 0; i < out.length; i++) {
            out[i] = conditional.above(given[i], cell, survival);
        }
    }

    private static void above(Conditional conditional, int[] given, int[] cell, double[] survival, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = conditional.above(given[i], cell[i], survival[i]);
        }
    }

    private static void toScores(Student scale, double[] chances, float[] out) {
        for (int i = 0; i < out.length; i++) {
            float score = (float) scale.score(chances[i]);
            out[i] = Math.abs(score) < LARGEST_SCORE ? score : Math.copySign(LARGEST_SCORE, score);
        }
    }

    private static void toTails(Student scale, float[] values, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = scale.tail(values[i]);
        }
    }
}
