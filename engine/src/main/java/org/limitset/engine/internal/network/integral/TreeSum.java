package org.limitset.engine.internal.network.integral;

import org.limitset.engine.internal.network.pair.Conditional;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.vine.Order;
import org.limitset.engine.internal.network.vine.Vine;

/**
 * Exact probabilities where edges alone join the stations. From the leaves inward, each branch hands its parent a table:
 * for each count and each of the parent's cells, the chance that the branch keeps its limits and exceeds so many levels.
 */
final class TreeSum {
    /** Smaller terms are dropped, since arithmetic on them soon becomes slow. */
    private static final double NEGLIGIBLE = 1e-290;

    private TreeSum() {}

    /** Returns the chances that the limits hold and at least 0, 1, 2, … of the levels are exceeded. */
    static double[] atLeast(Vine vine, Cover cover, Order order) {
        // The first place is for the parts of the graph together, whose table is the same at every cell.
        double[][][] branches = new double[order.size() + 1][][];
        for (int turn = order.size() - 1; turn >= 0; turn--) {
            double[][] own = own(cover, order.station(turn));
            double[][] whole = branches[turn + 1] == null ? own : product(own, branches[turn + 1]);
            double[][] handed = handed(vine, order, turn, whole);
            int parent = order.parent(turn) + 1;
            branches[parent] = branches[parent] == null ? handed : product(branches[parent], handed);
            branches[turn + 1] = new double[0][];
        }
        double[] atLeast = new double[cover.levels() + 2];
        for (int k = branches[0].length - 1; k >= 0; k--) {
            atLeast[k] = atLeast[k + 1] + branches[0][k][0];
        }
        return atLeast;
    }

    /** Returns the share of each cell in which a station keeps its limits and does not count, and that in which it does. */
    private static double[][] own(Cover cover, int station) {
        double[] ends = {
            cover.common(station).most(),
            cover.tail(station),
            cover.common(station).least()
        };
        double[][] shares = new double[ends[1] > ends[2] ? 2 : 1][Grid.CELLS];
        for (int count = 0; count < shares.length; count++) {
            for (int cell = 0; cell < Grid.CELLS; cell++) {
                double overlap =
                        Math.min(ends[count], Grid.survival(cell)) - Math.max(ends[count + 1], Grid.survival(cell + 1));
                shares[count][cell] = Math.max(0, overlap) / Grid.mass(cell);
            }
        }
        return shares;
    }

    private static double[][] handed(Vine vine, Order order, int turn, double[][] branch) {
        Conditional given = order.parent(turn) < 0 ? null : order.givenParent(vine, turn);
        double[][] handed = new double[branch.length][Grid.CELLS];
        double[] chances = new double[Grid.CELLS];
        for (int cell = 0; cell < Grid.CELLS; cell++) {
            for (int g = 0; g < Grid.CELLS; g++) {
                chances[g] = given == null ? Grid.mass(cell) : given.within(g, cell);
            }
            for (int count = 0; count < branch.length; count++) {
                if (branch[count][cell] > NEGLIGIBLE) {
                    addScaled(branch[count][cell], chances, handed[count]);
                }
            }
        }
        return handed;
    }

    /** Given a station's cell, its branches are independent, and their counts add. */
    private static double[][] product(double[][] first, double[][] second) {
        double[][] product = new double[first.length + second.length - 1][Grid.CELLS];
        for (int a = 0; a < first.length; a++) {
            for (int b = 0; b < second.length; b++) {
                addProducts(first[a], second[b], product[a + b]);
            }
        }
        return product;
    }

    private static void addScaled(double factor, double[] values, double[] sums) {
        for (int g = 0; g < sums.length; g++) {
            sums[g] += factor * values[g];
        }
    }

    private static void addProducts(double[] first, double[] second, double[] sums) {
        for (int g = 0; g < sums.length; g++) {
            sums[g] += first[g] * second[g];
        }
    }
}
