package org.limitset.engine.internal.network.pair;

/** One station's distribution given the cell of another. Within a cell, it follows the station's own margin. */
public final class Conditional {
    private static final int ROW = Grid.CELLS + 1;
    private static final int BUCKETS = 64;

    /** For each given cell, the probability of lying in or above each cell. */
    private final double[] above = new double[Grid.CELLS * ROW];

    /** For each given cell, where a search for a probability can begin. */
    private final byte[] guide = new byte[Grid.CELLS * (BUCKETS + 1)];

    /** Takes the joint masses, a row per given cell. */
    Conditional(double[][] masses) {
        for (int given = 0; given < Grid.CELLS; given++) {
            int row = given * ROW;
            for (int k = Grid.CELLS - 1; k >= 0; k--) {
                above[row + k] = above[row + k + 1] + masses[given][k];
            }
            double scale = 1 / above[row];
            for (int k = 0; k < Grid.CELLS; k++) {
                above[row + k] = Math.min(1, above[row + k] * scale);
            }
            above[row] = 1;
            int cell = 0;
            for (int bucket = BUCKETS; bucket >= 0; bucket--) {
                while (above[row + cell + 1] >= (bucket + 1.0) / BUCKETS) {
                    cell++;
                }
                guide[given * (BUCKETS + 1) + bucket] = (byte) cell;
            }
        }
    }

    /** Returns the probability of lying in or above a cell. */
    public double above(int given, int cell) {
        return above[given * ROW + cell];
    }

    /** Returns the probability of lying in a cell. */
    public double within(int given, int cell) {
        return above(given, cell) - above(given, cell + 1);
    }

    /** Returns the probability of lying above a value, whose cell is known. */
    public double above(int given, int cell, double survival) {
        int at = given * ROW + cell;
        return above[at + 1] + Grid.shareAbove(cell, survival) * (above[at] - above[at + 1]);
    }

    /** Finds the values that are exceeded with the first {@code count} of some probabilities, and their cells. */
    public void invert(int[] given, double[] probabilities, int count, double[] survivals, int[] cells) {
        for (int i = 0; i < count; i++) {
            double p = probabilities[i] > 1e-250 ? probabilities[i] : 1e-250;
            int row = given[i] * ROW;
            int cell = guide[given[i] * (BUCKETS + 1) + (int) (p * BUCKETS)];
            // One step on is common and unpredictable, so it is taken without a branch.
            cell += (int) (~Double.doubleToRawLongBits(above[row + cell + 1] - p) >>> 63);
            while (above[row + cell + 1] >= p) {
                cell++;
            }
            double beyond = above[row + cell + 1];
            survivals[i] = Grid.survival(cell + 1) + Grid.mass(cell) * ((p - beyond) / (above[row + cell] - beyond));
            cells[i] = cell;
        }
    }
}
