package org.limitset.plugins.classic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Gauge;
import org.limitset.api.Objective;
import org.limitset.api.Points;

/**
 * An {@link ExpForm} of three or more stations at fixed points. Where the best shift is stationary it can be held fixed,
 * so the gradient is that of the base at the shifted points. Where it sits on a kink, the search is differenced.
 */
final class BoundExp implements BoundGauge {
    private final Part base;
    private final double[][] rows;
    private final Diagonal[] diagonals;
    private final Dip[] dips;
    private double[] searchedAt = {};

    BoundExp(Part base, Points points) {
        this.base = base;
        rows = IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
        diagonals = new Diagonal[rows.length];
        dips = new Dip[rows.length];
    }

    @Override
    public void values(double[] parameters, double[] values) {
        search(parameters);
        for (int i = 0; i < rows.length; i++) {
            values[i] = Math.max(1, parameters[0]) * diagonals[i].total(dips[i]);
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        search(parameters);
        double gamma = parameters[0];
        double[] stationary = new double[rows.length];
        double[][] shifted = new double[rows.length][];
        gradient[0] = 0;
        for (int i = 0; i < rows.length; i++) {
            double shared = diagonals[i].shift(dips[i]) / gamma;
            gradient[0] += factors[i] * (gamma > 1 ? diagonals[i].total(dips[i]) - shared : -shared / gamma);
            stationary[i] = dips[i].kinked() ? 0 : factors[i];
            shifted[i] = diagonals[i].point(dips[i]);
        }
        double[] ofBase = base.values(parameters);
        double[] held = new double[ofBase.length];
        base.form().bind(Points.ofRows(shifted)).gradient(ofBase, stationary, held);
        double[] moving = new double[ofBase.length];
        Objective.of(base.form().parameters(), moved -> sumOnKinks(gamma, moved, factors))
                .value(ofBase, moving);
        for (int k = 0; k < ofBase.length; k++) {
            gradient[k + 1] = Math.max(1, gamma) * held[k] + moving[k];
        }
    }

    private double sumOnKinks(double gamma, double[] ofBase, double[] factors) {
        if (!base.form().admits(ofBase)) {
            return Double.POSITIVE_INFINITY;
        }
        Gauge gauge = new ExpGauge(gamma, base.form().at(ofBase));
        return IntStream.range(0, rows.length)
                .filter(i -> dips[i].kinked())
                .mapToDouble(i -> factors[i] * gauge.value(rows[i]))
                .sum();
    }

    /** A fit asks for values and gradient at the same parameters, so the last search is kept. */
    private void search(double[] parameters) {
        if (!Arrays.equals(parameters, searchedAt)) {
            Gauge gauge = base.at(parameters);
            Arrays.setAll(diagonals, i -> new Diagonal(parameters[0], gauge, rows[i]));
            Arrays.setAll(dips, i -> diagonals[i].lowest());
            searchedAt = parameters.clone();
        }
    }
}
