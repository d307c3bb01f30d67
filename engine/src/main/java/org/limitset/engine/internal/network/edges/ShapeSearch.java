package org.limitset.engine.internal.network.edges;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the tail shapes of a family that one region's likelihood allows, without trying the others. For each strength of the
 * angular factor in turn it climbs to the best row, and goes on to either side for as long as it keeps near its best.
 */
final class ShapeSearch {
    /** A shape that is so far below the best in log-likelihood has a thousandth of its weight. */
    private static final double NEAR = 7;

    private final int rows;
    private final int columns;
    private final IntToDoubleFunction logLikelihood;
    private double best = Double.NEGATIVE_INFINITY;

    private ShapeSearch(EdgeFamily family, IntToDoubleFunction logLikelihood) {
        this.rows = family.rows();
        this.columns = family.columns();
        this.logLikelihood = logLikelihood;
    }

    /** Returns the log-likelihood of every region, by the shapes that were tried for any. */
    static SortedMap<Integer, double[]> of(EdgeFamily family, int regions, IntFunction<double[]> logLikelihoods) {
        SortedMap<Integer, double[]> tried = new TreeMap<>();
        for (int region = 0; region < regions; region++) {
            int own = region;
            new ShapeSearch(family, shape -> tried.computeIfAbsent(shape, logLikelihoods::apply)[own]).explore();
        }
        return tried;
    }

    private void explore() {
        int row = rows / 2;
        for (int column = 0; column < columns; column++) {
            row = climb(row, column, column == 0 ? rows / 4 : 1);
            best = Math.max(best, at(row, column));
            if (at(row, column) < best - NEAR) {
                return;
            }
            spread(row, column, -1);
            spread(row, column, 1);
        }
    }

    private int climb(int from, int column, int stride) {
        int row = from;
        for (int step = Math.max(1, stride); step > 0; step /= 2) {
            int before = row;
            for (int side = step; side >= -step && row == before; side -= 2 * step) {
                while (at(row + side, column) > at(row, column)) {
                    row += side;
                }
            }
        }
        return row;
    }

    private void spread(int from, int column, int side) {
        int row = from;
        while (at(row, column) > best - NEAR) {
            row += side;
        }
    }

    private double at(int row, int column) {
        return row < 0 || row >= rows ? Double.NEGATIVE_INFINITY : logLikelihood.applyAsDouble(row * columns + column);
    }
}
