package org.limitset.engine.internal.network.vine;

import org.limitset.engine.internal.network.pair.Grid;

/**
 * How far a station is below a large flood, on the exponential scale. A link's correlation may change with the mean depth of
 * its given stations. Stored models are defined by it, so it must never change.
 */
final class Depth {
    /** The level of a large flood: about one event in 150. A record has too few beyond it to show that links go on changing. */
    static final float TOP = 5;

    private static final float[] OF_CELL = new float[Grid.CELLS];

    static {
        for (int cell = 0; cell < OF_CELL.length; cell++) {
            OF_CELL[cell] = of((float) Grid.level(cell));
        }
    }

    private Depth() {}

    static float of(float level) {
        return level < TOP ? TOP - level : 0;
    }

    /** Writes some sums of depths, each with that of one more station, which is given by its cells. */
    static void add(float[] sums, int[] cells, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = sums[i] + OF_CELL[cells[i]];
        }
    }
}
