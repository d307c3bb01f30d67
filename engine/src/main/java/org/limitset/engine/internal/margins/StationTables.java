package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Each station's function of x, by straight lines between nodes that are even in √x, for millions of values. */
public final class StationTables {
    private static final int PER_UNIT = 256;
    private static final int NODES = 4 * PER_UNIT;

    private final List<DoubleUnaryOperator> functions;
    private final double[][] tables;

    public StationTables(List<DoubleUnaryOperator> functions) {
        this.functions = functions;
        this.tables = functions.stream()
                .map(function -> IntStream.rangeClosed(0, NODES)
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
            double[] table = tables[j];
            values[j] = k < NODES
                    ? table[k] + (position - k) * (table[k + 1] - table[k])
                    : functions.get(j).applyAsDouble(x[j]);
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
