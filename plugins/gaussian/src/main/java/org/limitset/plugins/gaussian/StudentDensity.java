package org.limitset.plugins.gaussian;

import java.util.Arrays;
import org.limitset.api.internal.PreparedDensity;
import org.limitset.api.internal.Student;

/**
 * The Student t copula on exponential margins.
 *
 * @param rho its correlation
 * @param nu its degrees of freedom
 * @param margin the t distribution with those
 */
record StudentDensity(double rho, double nu, Student margin) implements PreparedDensity {
    /** The distribution's table ends soon after this level, where a score already grows as exp(x/ν). */
    private static final double TABULATED = 130;

    @Override
    public Bound bind(double[] levels) {
        double[] t = Arrays.stream(levels)
                .map(x -> margin.score(Math.exp(-Math.min(x, TABULATED))) * Math.exp(Math.max(0, x - TABULATED) / nu))
                .toArray();
        double[] own = new double[t.length];
        Arrays.setAll(own, k -> (nu + 1) / 2 * Math.log1p(t[k] * t[k] / nu) - levels[k]);
        double scale = 1 / (nu * (1 - rho * rho));
        return (i, j) -> {
            double distance = (t[i] - t[j]) * (t[i] - t[j]) + 2 * (1 - rho) * t[i] * t[j];
            return own[i] + own[j] - (nu + 2) / 2 * Math.log(1 + scale * distance);
        };
    }
}
