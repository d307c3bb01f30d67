package org.limitset.plugins.gaussian;

import java.util.Arrays;
import org.limitset.api.internal.PreparedDensity;
import org.limitset.api.internal.Student;

/** The Gaussian copula with correlation ρ, on exponential margins. */
record GaussianDensity(double rho) implements PreparedDensity {

    @Override
    public Bound bind(double[] levels) {
        double[] x = levels.clone();
        double[] z = Arrays.stream(x)
                .map(level -> Student.NORMAL.score(Math.exp(-level)))
                .toArray();
        double stiffness = rho / (2 * (1 - rho * rho));
        return (i, j) -> stiffness * (2 * z[i] * z[j] - rho * (z[i] * z[i] + z[j] * z[j])) - x[i] - x[j];
    }
}
