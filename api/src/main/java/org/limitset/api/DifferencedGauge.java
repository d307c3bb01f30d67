package org.limitset.api;

import java.util.stream.IntStream;

/** Binds any form by evaluating it point by point, with its gradient from differences. */
final class DifferencedGauge implements BoundGauge {
    private final GaugeForm form;
    private final double[][] rows;

    DifferencedGauge(GaugeForm form, Points points) {
        this.form = form;
        this.rows = IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
    }

    @Override
    public void values(double[] parameters, double[] values) {
        Gauge gauge = form.at(parameters);
        for (int i = 0; i < rows.length; i++) {
            values[i] = gauge.value(rows[i]);
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        Objective.of(form.parameters(), moved -> weightedSum(moved, factors)).value(parameters, gradient);
    }

    private double weightedSum(double[] parameters, double[] factors) {
        if (!form.admits(parameters)) {
            return Double.POSITIVE_INFINITY;
        }
        Gauge gauge = form.at(parameters);
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += factors[i] * gauge.value(rows[i]);
        }
        return sum;
    }
}
