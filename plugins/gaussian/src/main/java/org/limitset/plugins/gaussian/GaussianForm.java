package org.limitset.plugins.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.plugins.internal.matrices.Cholesky;

/** The Gaussian gauge of one size. Its parameters are the upper triangle of Σ, row by row. */
final class GaussianForm implements GaugeForm {
    private final int size;
    private final List<Parameter> parameters;

    GaussianForm(int size) {
        this.size = size;
        List<Parameter> declared = new ArrayList<>();
        for (int j = 1; j <= size; j++) {
            for (int k = j + 1; k <= size; k++) {
                declared.add(new Parameter(size == 2 ? "rho" : "rho" + j + (size > 9 ? "_" : "") + k, 0, 0.9999, 0.6));
            }
        }
        this.parameters = List.copyOf(declared);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] rho) {
        return new GaussianGauge(correlation(rho));
    }

    @Override
    public boolean admits(double[] rho) {
        return size == 2 || Cholesky.of(correlation(rho)).isPresent();
    }

    /** Starts at the correlations of the events' normal scores. */
    @Override
    public List<double[]> starts(Points events) {
        double[][] scores = new double[size][];
        Arrays.setAll(scores, j -> standardisedScores(events, j));
        double[] rho = new double[parameters.size()];
        int at = 0;
        for (int j = 0; j < size; j++) {
            for (int k = j + 1; k < size; k++) {
                double correlation = Cholesky.dot(scores[j], scores[k], events.size());
                rho[at++] = correlation > 0 ? Math.min(correlation, 0.999) : 0;
            }
        }
        while (!admits(rho)) {
            Arrays.setAll(rho, k -> 0.95 * rho[k]);
        }
        return List.of(rho);
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundGaussian(this, points);
    }

    @Override
    public Optional<Density> density(double[] rho, int first, int second) {
        return Optional.of(new GaussianDensity(correlation(rho)[first][second]));
    }

    double[][] correlation(double[] rho) {
        double[][] matrix = new double[size][size];
        int at = 0;
        for (int j = 0; j < size; j++) {
            matrix[j][j] = 1;
            for (int k = j + 1; k < size; k++) {
                matrix[j][k] = rho[at];
                matrix[k][j] = rho[at++];
            }
        }
        return matrix;
    }

    /** Normal scores, centred, weighted and scaled so that an inner product of two is their correlation. */
    private static double[] standardisedScores(Points events, int station) {
        double[] scores = events.column(station);
        for (int i = 0; i < scores.length; i++) {
            scores[i] = NormalScores.of(scores[i]);
        }
        double[] weights = events.weights();
        double mean = Cholesky.dot(scores, weights, scores.length) / events.totalWeight();
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (scores[i] - mean) * Math.sqrt(weights[i]);
        }
        double norm = Math.sqrt(Cholesky.dot(scores, scores, scores.length));
        for (int i = 0; i < scores.length; i++) {
            scores[i] /= norm;
        }
        return scores;
    }
}
