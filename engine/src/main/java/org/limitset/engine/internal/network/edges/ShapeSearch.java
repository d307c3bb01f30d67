package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the tail shapes of a family that some region's likelihood allows, without trying the others. For each strength of the
 * angular factor in turn it climbs to the best row, and goes on to either side for as long as any region keeps near its best.
 */
final class ShapeSearch {
    /** A shape that is so far below the best in log-likelihood has a thousandth of its weight. */
    private static final double NEAR = 7;

    private final int rows;
    private final int columns;
    private final IntFunction<double[]> logLikelihoods;
    private final SortedMap<Integer, double[]> tried = new TreeMap<>();

    private ShapeSearch(EdgeFamily family, IntFunction<double[]> logLikelihoods) {
        this.rows = family.rows();
        this.columns = family.columns();
        this.logLikelihoods = logLikelihoods;
    }

    /** Returns each region's log-likelihood, by the shapes that were tried. */
    static SortedMap<Integer, double[]> of(EdgeFamily family, IntFunction<double[]> logLikelihoods) {
        ShapeSearch search = new ShapeSearch(family, logLikelihoods);
        int row = search.rows / 2;
        boolean near = true;
        for (int column = 0; near && column < search.columns; column++) {
            row = search.climb(row, column, column == 0 ? search.rows / 4 : 2);
            boolean below = search.spread(row, column, -1);
            near = search.spread(row, column, 1) || below;
        }
        return search.tried;
    }

    private int climb(int from, int column, int stride) {
        int row = from;
        for (int step = Math.max(1, stride); step > 0; step /= 2) {
            int before = row;
            for (int side = -step; side <= step && row == before; side += 2 * step) {
                while (total(row + side, column) > total(row, column)) {
                    row += side;
                }
            }
        }
        return row;
    }

    /** Tries rows to one side, and returns whether any was near a region's best. */
    private boolean spread(int from, int column, int side) {
        int row = from;
        while (row >= 0 && row < rows && isNear(at(row, column))) {
            row += side;
        }
        return row != from;
    }

    private boolean isNear(double[] found) {
        double[] best = found.clone();
        for (double[] other : tried.values()) {
            for (int region = 0; region < best.length; region++) {
                best[region] = Math.max(best[region], other[region]);
            }
        }
        return IntStream.range(0, best.length).anyMatch(region -> found[region] > best[region] - NEAR);
    }

    private double total(int row, int column) {
        return row < 0 || row >= rows
                ? Double.NEGATIVE_INFINITY
                : Arrays.stream(at(row, column)).sum();
    }

    private double[] at(int row, int column) {
        return tried.computeIfAbsent(row * columns + column, logLikelihoods::apply);
    }
}
