package org.limitset.plugins.logistic;

import java.util.List;
import java.util.Optional;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** The logistic gauge of one clique. */
record LogisticForm(int size) implements GaugeForm {
    private static final List<Parameter> PARAMETERS = List.of(new Parameter("gamma", 0.01, 1, 0.5));

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Gauge at(double[] parameters) {
        return new LogisticGauge(size, parameters[0]);
    }

    @Override
    public Optional<Density> density(double[] parameters, int first, int second) {
        return Optional.of(new LogisticDensity(parameters[0]));
    }

    /** Under exp(−g), each coordinate but the smallest lies above it by an exponential variable of mean γ. */
    @Override
    public List<double[]> starts(Points events) {
        double total = 0;
        for (int i = 0; i < events.size(); i++) {
            double[] x = events.row(i);
            total += events.weight(i) * LogisticGauge.excess(x, LogisticGauge.min(x));
        }
        double mean = total / (events.totalWeight() * (size - 1));
        return List.of(new double[] {Math.max(0.05, Math.min(0.95, mean))});
    }

    @Override
    public BoundGauge bind(Points points) {
        return new Bound(points);
    }

    private static final class Bound implements BoundGauge {
        private final double[] min;
        private final double[] excess;

        Bound(Points points) {
            min = new double[points.size()];
            excess = new double[points.size()];
            for (int i = 0; i < min.length; i++) {
                double[] x = points.row(i);
                min[i] = LogisticGauge.min(x);
                excess[i] = LogisticGauge.excess(x, min[i]);
            }
        }

        @Override
        public void values(double[] parameters, double[] values) {
            double rate = 1 / parameters[0];
            for (int i = 0; i < min.length; i++) {
                values[i] = min[i] + rate * excess[i];
            }
        }

        @Override
        public void gradient(double[] parameters, double[] factors, double[] gradient) {
            double sum = 0;
            for (int i = 0; i < excess.length; i++) {
                sum += factors[i] * excess[i];
            }
            gradient[0] = -sum / (parameters[0] * parameters[0]);
        }
    }
}
