package org.limitset.engine.internal.network.pair;

import java.util.Arrays;

/**
 * The kernel of a Student t or Gaussian copula. Its exponent is a gauge, the logistic with γ = ν / (ν + 1) or the Gaussian,
 * plus a term that grows too slowly to change the limit set, but shapes the floods that a record holds.
 */
public final class StudentKernel implements Kernel {
    private final int degrees;
    private final double rho;
    private final double[] scores = new double[Grid.CELLS];
    private final double[] halfDiagonal = new double[Grid.CELLS];

    /** Takes 0 degrees of freedom for the Gaussian. */
    public StudentKernel(int degrees, double rho) {
        Student scale = Student.of(degrees);
        this.degrees = degrees;
        this.rho = rho;
        Arrays.setAll(scores, k -> scale.score(Grid.middle(k)));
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
        double a = scores[first];
        double b = scores[second];
        double distance = ((a - b) * (a - b) + 2 * (1 - rho) * a * b) / (1 - rho * rho);
        return degrees == 0 ? distance / 2 : (degrees + 2) / 2.0 * Math.log(degrees + distance);
    }
}
