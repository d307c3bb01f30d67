package org.limitset.engine.internal.margins;

import java.util.stream.IntStream;

/** Every station's flows by straight lines between nodes that are even in √x, for the millions of values of a simulation. */
public final class FlowTables {
    private static final int PER_UNIT = 256;
    private static final int NODES = 4 * PER_UNIT;

    private final Margins margins;
    private final double[][] tables;

    public FlowTables(Margins margins) {
        this.margins = margins;
        this.tables = IntStream.range(0, margins.fits().size())
                .mapToObj(j -> IntStream.rangeClosed(0, NODES)
                        .mapToDouble(k -> margins.of(j).toFlow((double) k * k / (PER_UNIT * PER_UNIT)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the flows at a point on the exponential scale. */
    public double[] toFlows(double[] x) {
        double[] flows = x.clone();
        for (int j = 0; j < tables.length; j++) {
            double position = Math.sqrt(x[j]) * PER_UNIT;
            int k = (int) position;
            flows[j] = k < NODES
                    ? tables[j][k] + (position - k) * (tables[j][k + 1] - tables[j][k])
                    : margins.of(j).toFlow(x[j]);
        }
        return flows;
    }
}
