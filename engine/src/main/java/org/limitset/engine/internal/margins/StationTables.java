package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Each station's function of x, by straight lines between nodes that are even in √x, for millions of values. A point with any
 * value beyond the last node is exact at every station.
 */
public final class StationTables {
    private static final int PER_UNIT = 256;

    private final List<DoubleUnaryOperator> functions;
    private final int nodes;
    private final double[][] tables;

    /** Tabulates up to x = 16, which about one value in ten million passes. */
    public StationTables(List<DoubleUnaryOperator> functions) {
        this(functions, 16);
    }

    StationTables(List<DoubleUnaryOperator> functions, double end) {
        this.functions = functions;
        this.nodes = (int) (Math.sqrt(end) * PER_UNIT);
        this.tables = functions.stream()
                .map(function -> IntStream.rangeClosed(0, nodes)
                        .mapToDouble(k -> function.applyAsDouble(node(k)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns each station's function at its own coordinate of a point. */
    public double[] at(double[] x) {
        double[] values = new double[x.length];
        for (int j = 0; j < values.length; j++) {
            double position = Math.sqrt(x[j]) * PER_UNIT;
            int k = (int) position;
            if (k >= nodes) {
                Arrays.setAll(values, station -> functions.get(station).applyAsDouble(x[station]));
                break;
            }
            values[j] = tables[j][k] + (position - k) * (tables[j][k + 1] - tables[j][k]);
        }
        return values;
    }

    /** Returns an x a little below which a station's function, if it never falls, is not above a value. */
    public double before(int station, double value) {
        return node(Math.max(
                0, (int) Arrays.stream(tables[station]).filter(at -> at < value).count() - 1));
    }

    private static double node(int k) {
        return (double) k * k / (PER_UNIT * PER_UNIT);
    }
}
