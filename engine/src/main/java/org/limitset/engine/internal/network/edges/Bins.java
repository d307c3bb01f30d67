package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.limitset.engine.internal.network.pair.Grid;
import org.limitset.engine.internal.network.pair.Kernel;
import org.limitset.engine.internal.network.pair.PairDensity;

/**
 * The table in which a pair's events are counted. Each station has one bin for all below its τ quantile, which censors
 * them, and then one per cell of the grid. The last few events share a bin, since ranks tell little about where they lie.
 */
public final class Bins {
    private static final double TOP_EVENTS = 8;

    /**
     * The error of ranks scatters the largest events, which looks like dependence that fades. In a record shorter than this
     * that would choose the family, so up to twice as many share the top bin, but no more than a third of the floods.
     */
    private static final double SHORT = 1000;

    /** So small a share of events may be unrelated at the two stations, as by a fault of one record, without moving a fit. */
    private static final double STRAY = 1e-3;

    /** Tables are scaled on the cells up to this share of the top bin. The rest, as one cell, moves no entry by a thousandth. */
    private static final double UNRESOLVED = 0.05;

    private final int first;
    private final int cells;
    private final int size;
    private final int[] binOf = new int[Grid.CELLS];
    private final double[] margin;

    public Bins(double tau, int events) {
        first = Math.max(1, Grid.cell(1 - tau));
        double top = Math.max(TOP_EVENTS, Math.min(TOP_EVENTS * Math.min(2, SHORT / events), (1 - tau) * events / 3));
        size = 2 + Math.max(0, Grid.cell(Math.min(1, top / events)) - first);
        cells = Math.max(first + size, Grid.cell(UNRESOLVED * Grid.survival(first + size - 2)));
        margin = new double[size];
        for (int cell = 0; cell < Grid.CELLS; cell++) {
            binOf[cell] = Math.max(0, Math.min(size - 1, cell - first + 1));
            margin[binOf[cell]] += Grid.mass(cell);
        }
    }

    /** Returns the number of entries in a table. */
    public int entries() {
        return size * size;
    }

    /** Returns how many cells of the grid a table is made from. */
    int cells() {
        return cells;
    }

    /** Returns the correlation of the two stations' bins in some counts. */
    double correlation(Counts counts) {
        IntToDoubleFunction row = e -> Math.floorDiv(e, size);
        double rows = counts.mean(row);
        double columns = counts.mean(e -> e % size);
        return counts.mean(e -> (row.applyAsDouble(e) - rows) * (e % size - columns))
                / Math.sqrt(counts.mean(e -> Math.pow(row.applyAsDouble(e) - rows, 2))
                        * counts.mean(e -> Math.pow(e % size - columns, 2)));
    }

    /** Counts some of the events, by the cells of two stations. Those with a gap are left out. */
    double[] count(int[] firstCells, int[] secondCells, double[] weights, int from, int to) {
        double[] counts = new double[entries()];
        for (int i = from; i < to; i++) {
            if (firstCells[i] >= 0 && secondCells[i] >= 0) {
                counts[entry(firstCells[i], secondCells[i])] += weights[i];
            }
        }
        return counts;
    }

    /** Returns the entry of an event, from its two cells. */
    private int entry(int firstCell, int secondCell) {
        return binOf[firstCell] * size + binOf[secondCell];
    }

    /** Returns the probability of each entry under a density. */
    public double[] probabilities(Kernel gauge, double kappa) {
        return probabilities(PairDensity.masses(gauge, kappa, cells));
    }

    double[] probabilities(double[][] masses) {
        double[] table = new double[entries()];
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                table[entry(i, j)] += masses[i][j];
            }
        }
        Arrays.setAll(table, e -> (1 - STRAY) * table[e] + STRAY * margin[e / size] * margin[e % size]);
        return table;
    }

    /** Returns each entry's log-likelihood. */
    public static double[] logs(double[] probabilities) {
        return Arrays.stream(probabilities).map(Math::log).toArray();
    }

    /**
     * Returns each entry's tail score: the log-probability that both, one or neither of the stations is above a level,
     * averaged over the bins' levels. It looks only at how joint floods thin out as they grow, which is what an answer
     * extrapolates. A level counts by 1/√(its probability), halfway between counting events and counting levels alike.
     */
    public double[] tailScores(double[] probabilities) {
        // Both are above the levels up to the lower of an entry's two bins, and one up to the higher.
        double[] byLower = new double[size];
        double[] byHigher = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                byLower[Math.min(i, j)] += probabilities[i * size + j];
                byHigher[Math.max(i, j)] += probabilities[i * size + j];
            }
        }
        for (int level = size - 2; level >= 0; level--) {
            byLower[level] += byLower[level + 1];
            byHigher[level] += byHigher[level + 1];
        }
        double[] both = new double[size];
        double[] one = new double[size];
        double[] neither = new double[size];
        double total = 0;
        for (int level = 1; level < size; level++) {
            double root = Math.sqrt(Grid.survival(first + level - 1) / Grid.survival(first));
            total += root;
            both[level] = both[level - 1] + Math.log(byLower[level]) / root;
            one[level] = one[level - 1] + Math.log(byHigher[level] - byLower[level]) / root;
            neither[level] = neither[level - 1] + Math.log(byHigher[0] - byHigher[level]) / root;
        }
        double[] scores = new double[probabilities.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                int lower = Math.min(i, j);
                int higher = Math.max(i, j);
                scores[i * size + j] =
                        (both[lower] + one[higher] - one[lower] + neither[size - 1] - neither[higher]) / total;
            }
        }
        return scores;
    }
}
