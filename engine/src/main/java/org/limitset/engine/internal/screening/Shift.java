package org.limitset.engine.internal.screening;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The least-squares line of a sequence of values on one regressor, with Student's test of its slope. Rivers have wet
 * and dry spells, so n values whose residuals have autocorrelation r count as n (1 − r) / (1 + r).
 *
 * @param slope the change in the values for a change of 1 in the regressor
 * @param unexplained the share of their variance that is left
 * @param chance that of so steep a slope if there were none
 */
record Shift(double slope, double unexplained, double chance) {

    static Shift of(double[] values, double[] regressor) {
        int n = values.length;
        double meanX = mean(regressor);
        double meanY = mean(values);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < n; i++) {
            xx += (regressor[i] - meanX) * (regressor[i] - meanX);
            xy += (regressor[i] - meanX) * (values[i] - meanY);
            yy += (values[i] - meanY) * (values[i] - meanY);
        }
        if (!(yy > 1e-12 && xx > 0)) {
            return new Shift(0, 1, 1);
        }
        double slope = xy / xx;
        double squares = 1e-12;
        double products = 0;
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double residual = values[i] - meanY - slope * (regressor[i] - meanX);
            squares += residual * residual;
            products += residual * previous;
            previous = residual;
        }
        double r = Math.max(0, products / squares);
        double explained = slope * xy * (1 - r) / (1 + r);
        return new Shift(
                slope, squares / yy, RegularizedBeta.value(squares / (squares + explained), (n - 2) / 2.0, 0.5));
    }

    /** Returns the shift of the values from one position up to, but not at, another. */
    static Shift of(double[] values, int from, int to) {
        double[] inside = new double[values.length];
        Arrays.fill(inside, from, to, 1);
        return of(values, inside);
    }

    /** Returns the sums of the first 0, 1, 2, … differences from the mean. */
    static double[] cumulative(double[] values) {
        double mean = mean(values);
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i] - mean;
        }
        return sums;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
