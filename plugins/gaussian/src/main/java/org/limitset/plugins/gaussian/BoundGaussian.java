package org.limitset.plugins.gaussian;

import java.util.Arrays;
import org.limitset.api.BoundGauge;
import org.limitset.api.Points;
import org.limitset.plugins.internal.matrices.Cholesky;

/**
 * With s = √x and P = Σ⁻¹, g = Σ P<sub>jk</sub> s<sub>j</sub> s<sub>k</sub>, and a weighted sum of gradients is −2 P M
 * P for the weighted sum M of s sᵀ. The products s<sub>j</sub> s<sub>k</sub> are computed once.
 */
final class BoundGaussian implements BoundGauge {
    private final GaussianForm form;
    private final double[][][] products;
    private final double[][] moments;
    private double[] rho = {};
    private double[][] precision = {};

    BoundGaussian(GaussianForm form, Points points) {
        this.form = form;
        int size = points.dimension();
        products = new double[size][][];
        moments = new double[size][size];
        for (int j = 0; j < size; j++) {
            products[j] = new double[j + 1][points.size()];
            for (int k = 0; k <= j; k++) {
                for (int i = 0; i < points.size(); i++) {
                    products[j][k][i] = Math.sqrt(points.value(i, j) * points.value(i, k));
                }
            }
        }
    }

    @Override
    public void values(double[] parameters, double[] values) {
        moveTo(parameters);
        Arrays.fill(values, 0);
        for (int j = 0; j < products.length; j++) {
            for (int k = 0; k <= j; k++) {
                double coefficient = (j == k ? 1 : 2) * precision[j][k];
                double[] product = products[j][k];
                for (int i = 0; i < product.length; i++) {
                    values[i] += coefficient * product[i];
                }
            }
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        moveTo(parameters);
        int size = products.length;
        for (int j = 0; j < size; j++) {
            for (int k = 0; k <= j; k++) {
                moments[j][k] = Cholesky.dot(factors, products[j][k], factors.length);
                moments[k][j] = moments[j][k];
            }
        }
        double[] row = new double[size];
        int at = 0;
        for (int j = 0; j < size - 1; j++) {
            for (int m = 0; m < size; m++) {
                row[m] = Cholesky.dot(precision[j], moments[m], size);
            }
            for (int k = j + 1; k < size; k++) {
                gradient[at++] = -2 * Cholesky.dot(row, precision[k], size);
            }
        }
    }

    private void moveTo(double[] parameters) {
        if (!Arrays.equals(parameters, rho)) {
            precision = GaussianGauge.precision(form.correlation(parameters));
            rho = parameters.clone();
        }
    }
}
