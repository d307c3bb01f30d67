package org.limitset.plugins.expgaussian;

import java.util.Arrays;
import org.limitset.api.BoundGauge;
import org.limitset.api.Points;

/** The gauge of a pair at fixed points, each ordered and with its square root taken once. */
final class BoundPair implements BoundGauge {
    private final double[] min;
    private final double[] max;
    private final double[] root;

    BoundPair(Points points) {
        min = new double[points.size()];
        max = new double[points.size()];
        root = new double[points.size()];
        for (int i = 0; i < min.length; i++) {
            min[i] = Math.min(points.value(i, 0), points.value(i, 1));
            max[i] = Math.max(points.value(i, 0), points.value(i, 1));
            root[i] = Math.sqrt(min[i] * max[i]);
        }
    }

    @Override
    public void values(double[] parameters, double[] values) {
        PairGauge gauge = new PairGauge(parameters[0], parameters[1]);
        for (int i = 0; i < min.length; i++) {
            values[i] = gauge.value(min[i], max[i], root[i]);
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        PairGauge gauge = new PairGauge(parameters[0], parameters[1]);
        Arrays.fill(gradient, 0, 2, 0);
        for (int i = 0; i < min.length; i++) {
            gauge.addSlopes(min[i], max[i], root[i], factors[i], gradient);
        }
    }
}
