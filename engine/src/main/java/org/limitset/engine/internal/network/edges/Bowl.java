package org.limitset.engine.internal.network.edges;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.engine.internal.Correlation;

/**
 * The quadratic that stands for a negative log-likelihood near a point, with the gauge's own penalty and constraints.
 *
 * @param form the gauge
 * @param centre the point
 * @param rise the slope of the log-likelihood there
 * @param information its expected curvature
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Bowl(GaugeForm form, double[] centre, double[] rise, double[][] information) implements Objective {

    @Override
    public List<Parameter> parameters() {
        return form.parameters();
    }

    @Override
    public double value(double[] point) {
        return form.admits(point)
                ? form.penalty(point) + quadratic(point, new double[point.length])
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double value(double[] point, double[] gradient) {
        if (!form.admits(point)) {
            return Double.POSITIVE_INFINITY;
        }
        form.penaltyGradient(point, gradient);
        return form.penalty(point) + quadratic(point, gradient);
    }

    /** Returns the quadratic, and adds its slopes to a gradient. */
    private double quadratic(double[] point, double[] gradient) {
        double[] step = MathArrays.ebeSubtract(point, centre);
        double value = 0;
        for (int k = 0; k < step.length; k++) {
            double bend = Correlation.of(information[k], step, 0);
            value += step[k] * (bend / 2 - rise[k]);
            gradient[k] += bend - rise[k];
        }
        return value;
    }
}
