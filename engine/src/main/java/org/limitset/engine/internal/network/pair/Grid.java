package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erfc;
import org.limitset.api.internal.Student;

/**
 * The cells into which a margin is cut. Stations are independent within a pair of cells, which costs strongly dependent
 * ones some joint floods, so cells are finest where questions are asked: 0.2 wide on the exponential scale from 3.8 to 14.8.
 * Stored models are defined on these cells, so they must never change.
 *
 * <p>A value is given by its survival probability s = exp(−x), which keeps its digits however rare it is.
 */
public final class Grid {
    public static final int CELLS = 119;

    /** Cells begin at normal scores −3, −2.8, …, 0, 0.1, …, 1.9, and then at x = 3.8, 4, …, 14.8, 15.4, …, 31. */
    private static final double[] SURVIVAL = Stream.of(
                    DoubleStream.of(1),
                    IntStream.range(0, 15).mapToDouble(k -> beyond(-3 + 0.2 * k)),
                    IntStream.range(0, 20).mapToDouble(k -> beyond(0.1 * k)),
                    IntStream.range(0, 55).mapToDouble(k -> Math.exp(-3.8 - 0.2 * k)),
                    IntStream.range(0, 28).mapToDouble(k -> Math.exp(-14.8 - 0.6 * k)),
                    DoubleStream.of(0))
            .flatMapToDouble(part -> part)
            .toArray();

    /** The cell at each normal score from −4, in steps so small that the next one is at most a cell on. */
    private static final int PER_SCORE = 64;

    private static final int[] NEAR = IntStream.range(0, 12 * PER_SCORE)
            .mapToDouble(k -> beyond(-4 + (double) k / PER_SCORE))
            .mapToInt(s ->
                    (int) Arrays.stream(SURVIVAL).filter(start -> start >= s).count() - 1)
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

    /** Returns that value on the exponential scale. */
    public static double level(int cell) {
        return -Math.log(middle(cell));
    }

    /** Returns the masses of the first so many cells, the last of which takes all beyond it too. */
    public static double[] masses(int cells) {
        double[] masses = new double[cells];
        Arrays.setAll(masses, k -> k < cells - 1 ? mass(k) : survival(k));
        return masses;
    }

    /** Returns the share of a cell that lies above a value in it. */
    static double shareAbove(int cell, double survival) {
        return (survival - SURVIVAL[cell + 1]) * PER_MASS[cell];
    }

    /** Returns the cell of a value. */
    public static int cell(double survival) {
        int cell =
                NEAR[Math.max(0, Math.min(NEAR.length - 1, (int) ((Student.NORMAL.score(survival) + 4) * PER_SCORE)))];
        if (cell > 0 && survival > SURVIVAL[cell]) {
            return cell - 1;
        }
        return cell < CELLS - 1 && survival <= SURVIVAL[cell + 1] ? cell + 1 : cell;
    }

    /** Returns a function of two exponential values, at the middle of each pair of cells. */
    static double[][] table(DoubleBinaryOperator function) {
        double[] x = IntStream.range(0, CELLS).mapToDouble(Grid::level).toArray();
        return Arrays.stream(x)
                .mapToObj(first -> Arrays.stream(x)
                        .map(second -> function.applyAsDouble(first, second))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double beyond(double score) {
        return Erfc.value(score / Math.sqrt(2)) / 2;
    }
}
