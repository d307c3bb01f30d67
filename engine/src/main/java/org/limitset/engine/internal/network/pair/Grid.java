package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The cells into which a margin is cut: a tenth of a normal score wide from −3 to 7.5, with an open one at each end. A
 * value is given by its survival probability s = exp(−x), which keeps its digits however rare it is.
 */
public final class Grid {
    public static final int CELLS = 107;

    private static final double LOWEST = -3;
    private static final double WIDTH = 0.1;
    private static final double[] SURVIVAL = IntStream.rangeClosed(0, CELLS)
            .mapToDouble(k -> k == 0 ? 1 : k == CELLS ? 0 : Erfc.value((LOWEST + WIDTH * (k - 1)) / Math.sqrt(2)) / 2)
            .toArray();
    private static final double[] PER_MASS =
            IntStream.range(0, CELLS).mapToDouble(k -> 1 / mass(k)).toArray();

    private Grid() {}

    /** Returns the survival probability at which a cell begins. */
    public static double survival(int cell) {
        return SURVIVAL[cell];
    }

    public static double mass(int cell) {
        return SURVIVAL[cell] - SURVIVAL[cell + 1];
    }

    /** Returns the survival probability that halves a cell. */
    static double middle(int cell) {
        return (SURVIVAL[cell] + SURVIVAL[cell + 1]) / 2;
    }

    /** Returns the share of a cell that lies above a value in it. */
    static double shareAbove(int cell, double survival) {
        return (survival - SURVIVAL[cell + 1]) * PER_MASS[cell];
    }

    /** Returns the cell of a value. */
    public static int cell(double survival) {
        int cell =
                Math.max(0, Math.min(CELLS - 1, (int) (1 + (Student.NORMAL.score(survival) - LOWEST) * (1 / WIDTH))));
        if (cell > 0 && survival > SURVIVAL[cell]) {
            return cell - 1;
        }
        return cell < CELLS - 1 && survival <= SURVIVAL[cell + 1] ? cell + 1 : cell;
    }

    /** Returns a function of two exponential values, at the middle of each pair of cells. */
    static double[][] table(DoubleBinaryOperator function) {
        double[] x =
                IntStream.range(0, CELLS).mapToDouble(k -> -Math.log(middle(k))).toArray();
        return Arrays.stream(x)
                .mapToObj(first -> Arrays.stream(x)
                        .map(second -> function.applyAsDouble(first, second))
                        .toArray())
                .toArray(double[][]::new);
    }
}
