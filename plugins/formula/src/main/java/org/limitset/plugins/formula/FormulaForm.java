package org.limitset.plugins.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Objective;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * A formula as a gauge. It is evaluated as m·g(x/m), with m the largest coordinate, so that no power overflows.
 *
 * @param term the formula, which is homogeneous
 * @param size the number of stations
 * @param parameters its parameters
 * @param stated the formula of a pair's density, if there is one
 */
record FormulaForm(Term term, int size, List<Parameter> parameters, Optional<Term> stated) implements GaugeForm {
    @Override
    public Optional<Density> density(double[] values, int first, int second) {
        return stated.map(density -> new FormulaDensity(density.given(values)));
    }

    @Override
    public Gauge at(double[] values) {
        double[] kept = values.clone();
        Term given = term.given(kept);
        return Gauge.of(size, x -> {
            double[] unit = x.clone();
            double largest = normalise(unit);
            return largest == 0 ? 0 : largest * given.value(unit, kept);
        });
    }

    @Override
    public BoundGauge bind(Points points) {
        double[] largest = new double[points.size()];
        double[][] coordinates = new double[size][points.size()];
        for (int i = 0; i < largest.length; i++) {
            double[] unit = points.row(i);
            largest[i] = normalise(unit);
            for (int j = 0; j < size; j++) {
                coordinates[j][i] = largest[i] == 0 ? 1 : unit[j];
            }
        }
        Columns columns = new Columns(term, coordinates);
        return new BoundGauge() {
            @Override
            public void values(double[] values, double[] gauges) {
                double[] unit = columns.values(values);
                Arrays.setAll(gauges, i -> largest[i] * unit[i]);
            }

            @Override
            public void gradient(double[] values, double[] factors, double[] gradient) {
                Objective.of(parameters, moved -> {
                            double[] unit = columns.values(moved);
                            double sum = 0;
                            for (int i = 0; i < unit.length; i++) {
                                sum += factors[i] * largest[i] * unit[i];
                            }
                            return sum;
                        })
                        .value(values, gradient);
            }
        };
    }

    /** Divides a point by its largest coordinate, and returns that. */
    private static double normalise(double[] x) {
        double largest = 0;
        for (double coordinate : x) {
            largest = Math.max(largest, coordinate);
        }
        for (int j = 0; j < x.length; j++) {
            x[j] /= largest;
        }
        return largest;
    }
}
