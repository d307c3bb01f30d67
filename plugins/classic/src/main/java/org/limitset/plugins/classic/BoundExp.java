package org.limitset.plugins.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Objective;
import org.limitset.api.Points;

/**
 * An {@link ExpForm} at fixed points. Where the best shift is stationary it can be held fixed, so the gradient is that
 * of the base at the shifted points. Where it sits on a kink that the parameters move, the search is differenced.
 */
final class BoundExp implements BoundGauge {
    private final ExpForm form;
    private final Part base;
    private final double[][] rows;
    private double[] searchedAt = {};
    private List<Shift> shifts = List.of();

    BoundExp(ExpForm form, Part base, Points points) {
        this.form = form;
        this.base = base;
        this.rows = IntStream.range(0, points.size()).mapToObj(points::row).toArray(double[][]::new);
    }

    @Override
    public void values(double[] parameters, double[] values) {
        double scale = search(parameters).scale();
        for (int i = 0; i < rows.length; i++) {
            values[i] = scale * shifts.get(i).cost();
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        ExpGauge gauge = search(parameters);
        double gamma = gauge.gamma();
        double[] stationary = new double[rows.length];
        gradient[0] = 0;
        for (int i = 0; i < rows.length; i++) {
            Shift shift = shifts.get(i);
            double shared = shift.length() / gamma;
            gradient[0] += factors[i] * (gamma > 1 ? shift.cost() - shared : -shared / gamma);
            stationary[i] = shift.kinked() ? 0 : factors[i];
        }
        double[] ofBase = base.values(parameters);
        double[] held = new double[ofBase.length];
        Points shifted = Points.ofRows(shifts.stream().map(Shift::shifted).toArray(double[][]::new));
        base.form().bind(shifted).gradient(ofBase, stationary, held);
        double[] moving = new double[ofBase.length];
        Objective.of(base.form().parameters(), moved -> costOnKinks(gamma, moved, factors))
                .value(ofBase, moving);
        for (int k = 0; k < ofBase.length; k++) {
            gradient[k + 1] = gauge.scale() * (held[k] + moving[k]);
        }
    }

    private double costOnKinks(double gamma, double[] ofBase, double[] factors) {
        if (!base.form().admits(ofBase)) {
            return Double.POSITIVE_INFINITY;
        }
        ExpGauge gauge = new ExpGauge(gamma, base.form().at(ofBase));
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            if (shifts.get(i).kinked()) {
                sum += factors[i] * new Shift(gauge, rows[i]).cost();
            }
        }
        return sum;
    }

    /** A fit asks for values and gradient at the same parameters, so the last shifts are kept. */
    private ExpGauge search(double[] parameters) {
        ExpGauge gauge = form.at(parameters);
        if (!Arrays.equals(parameters, searchedAt)) {
            shifts = Stream.of(rows).map(row -> new Shift(gauge, row)).toList();
            searchedAt = parameters.clone();
        }
        return gauge;
    }
}
