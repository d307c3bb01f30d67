package org.limitset.engine.internal.network.pair;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The kernel of the logistic extreme-value copula. Its exponent is the logistic gauge with the same γ, plus a bounded term.
 * Its dependence is nearly the same at every level.
 */
public final class LogisticKernel implements Kernel {
    /** The log of −log F at each cell. */
    private static final double[] LOGS = IntStream.range(0, Grid.CELLS)
            .mapToDouble(k -> Math.log(-Math.log1p(-Grid.middle(k))))
            .toArray();

    private final double gamma;
    private final double[] halfDiagonal = new double[Grid.CELLS];

    public LogisticKernel(double gamma) {
        this.gamma = gamma;
        Arrays.setAll(halfDiagonal, k -> whole(k, k) / 2);
    }

    @Override
    public double exponent(int first, int second) {
        return whole(first, second) - halfDiagonal[first] - halfDiagonal[second];
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    private double whole(int first, int second) {
        double apart = Math.abs(LOGS[first] - LOGS[second]) / gamma;
        double logSum = Math.max(LOGS[first], LOGS[second]) / gamma + Math.log(1 + Math.exp(-apart));
        double measure = Math.exp(gamma * logSum);
        return measure + (2 - gamma) * logSum - Math.log(measure + (1 / gamma - 1));
    }
}
