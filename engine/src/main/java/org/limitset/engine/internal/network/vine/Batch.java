package org.limitset.engine.internal.network.vine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.pair.Limits;
import org.limitset.engine.internal.network.pair.PairDensity;
import org.limitset.engine.internal.network.pair.Student;

/**
 * Some events drawn together from a vine, station by station, on one thread. A station may be drawn within limits; the
 * chance of that, given the stations before it, then multiplies the event's weight.
 */
public final class Batch {
    private final Vine vine;
    private final Order order;
    private final Student[] scores;
    private final double[][] residuals;
    private final double[][] survivals;
    private final int[][] cells;
    private final double[] weights;
    private final double[] upper;
    private final double[] lower;
    private final int count;

    /** Makes room for so many events. */
    public Batch(Vine vine, Order order, int count) {
        this.vine = vine;
        this.order = order;
        this.scores = IntStream.range(0, vine.structure().trees())
                .mapToObj(vine::scores)
                .toArray(Student[]::new);
        this.residuals = new double[order.buffers()][count];
        this.survivals = new double[order.size()][count];
        this.cells = new int[order.size()][count];
        this.weights = new double[count];
        this.upper = new double[count];
        this.lower = new double[count];
        this.count = count;
    }

    public int count() {
        return count;
    }

    /** Returns a station's values, as survival probabilities. */
    public double[] survivals(int station) {
        return survivals[order.turnOf(station)];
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
        double[] survival = survivals[turnNumber];
        int[] cell = cells[turnNumber];
        if (turnNumber == 0) {
            Arrays.fill(weights, 1);
        }
        if (turn.links.length == 0) {
            for (int i = 0; i < count; i++) {
                survival[i] = limits.least() + chances[i] * limits.probability();
                cell[i] = Grid.cell(survival[i]);
                weights[i] *= limits.probability();
            }
            return;
        }
        Structure.Link edge = vine.structure().links().get(turn.links[0]);
        boolean isFirst = edge.first() == turn.station;
        int parent = order.turnOf(isFirst ? edge.second() : edge.first());
        PairDensity density = vine.edges().get(turn.links[0]);
        if (!limits.isNone()) {
            confine(turn, density.of(isFirst), cells[parent], limits, chances);
        }
        descend(turn, chances);
        density.of(isFirst).invert(cells[parent], chances, count, survival, cell);
        if (!limits.isNone()) {
            clamp(limits, survival, cell);
        }
        if (turn.updated[0] >= 0) {
            score(density.of(!isFirst), cell, parent, residuals[turn.updated[0]]);
        }
        for (int t = 1; t < turn.links.length; t++) {
            if (turn.updated[t] >= 0) {
                vine.step(turn.links[t])
                        .condition(
                                residuals[turn.partners[t]],
                                residuals[turn.own[t - 1]],
                                count,
                                residuals[turn.updated[t]]);
            }
        }
    }

    /** Turns chances given all the station's partners into chances given its parent alone. */
    private void descend(Order.Turn turn, double[] chances) {
        int top = turn.links.length - 1;
        toScores(scores[top], chances, residuals[turn.own[top]]);
        for (int t = top; t > 0; t--) {
            vine.step(turn.links[t])
                    .restore(residuals[turn.own[t]], residuals[turn.partners[t]], count, residuals[turn.own[t - 1]]);
        }
        if (top > 0) {
            toTails(scores[0], residuals[turn.own[0]], chances);
        }
    }

    private void confine(Order.Turn turn, Conditional conditional, int[] parent, Limits limits, double[] chances) {
        chanceAbove(turn, conditional, parent, limits.most(), upper);
        chanceAbove(turn, conditional, parent, limits.least(), lower);
        for (int i = 0; i < count; i++) {
            double inside = upper[i] > lower[i] ? upper[i] - lower[i] : 0;
            weights[i] *= inside;
            chances[i] = lower[i] + chances[i] * inside;
        }
    }

    /** Writes the chance of exceeding one value, given all the station's partners. */
    private void chanceAbove(
            Order.Turn turn, Conditional conditional, int[] parent, double survival, double[] chances) {
        if (survival == 0 || survival == 1) {
            Arrays.fill(chances, survival);
            return;
        }
        int cell = Grid.cell(survival);
        for (int i = 0; i < count; i++) {
            chances[i] = conditional.above(parent[i], cell, survival);
        }
        int top = turn.links.length - 1;
        if (top > 0) {
            toScores(scores[0], chances, chances);
            for (int t = 1; t <= top; t++) {
                vine.step(turn.links[t]).condition(chances, residuals[turn.partners[t]], count, chances);
            }
            toTails(scores[top], chances, chances);
        }
    }

    /** The tables' rounding can leave a value a hair outside its limits. */
    private void clamp(Limits limits, double[] survival, int[] cell) {
        double most = limits.most() * (1 - 1e-9);
        double least = limits.least() * (1 + 1e-9);
        for (int i = 0; i < count; i++) {
            if (survival[i] > most || survival[i] < least) {
                survival[i] = Math.min(most, Math.max(least, survival[i]));
                cell[i] = Grid.cell(survival[i]);
            }
        }
    }

    private void score(Conditional conditional, int[] given, int turn, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = conditional.above(given[i], cells[turn][i], survivals[turn][i]);
        }
        toScores(scores[0], out, out);
    }

    private void toScores(Student scale, double[] chances, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = scale.score(chances[i]);
        }
    }

    private void toTails(Student scale, double[] values, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = scale.tail(values[i]);
        }
    }
}
