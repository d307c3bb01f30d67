package org.limitset.plugins.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;
import org.limitset.api.internal.Student;

/** The Student t family of one size. Its parameters are the Gaussian's, and then ν. */
final class StudentForm implements GaugeForm {
    private static final Parameter NU = new Parameter("nu", 1, 100, 5);

    private final int size;
    private final GaussianForm correlations;
    private final List<Parameter> parameters;

    /** A fit asks for the same ν many times, and its distribution takes a while to tabulate. */
    private volatile Map.Entry<Double, Student> last = Map.entry(0.0, Student.NORMAL);

    StudentForm(int size) {
        this.size = size;
        this.correlations = new GaussianForm(size);
        this.parameters =
                Stream.concat(correlations.parameters().stream(), Stream.of(NU)).toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Gauge at(double[] values) {
        return new StudentGauge(size, values[values.length - 1]);
    }

    @Override
    public boolean admits(double[] values) {
        return correlations.admits(values);
    }

    @Override
    public List<double[]> starts(Points events) {
        double[] start = Arrays.copyOf(correlations.starts(events).get(0), parameters.size());
        start[start.length - 1] = NU.start();
        return List.of(start);
    }

    @Override
    public List<String> unidentified(double[] values) {
        return correlations.parameters().stream().map(Parameter::name).toList();
    }

    @Override
    public Optional<Density> density(double[] values, int first, int second) {
        double nu = values[values.length - 1];
        Map.Entry<Double, Student> margin = last;
        if (margin.getKey() != nu) {
            margin = Map.entry(nu, Student.of(nu));
            last = margin;
        }
        return Optional.of(new StudentDensity(correlations.correlation(values)[first][second], nu, margin.getValue()));
    }

    /** About even in 1/ν, as far as whole numbers allow. */
    @Override
    public List<Map<String, Double>> tailShapes() {
        return Stream.of(30.0, 15.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.0, 2.0)
                .map(nu -> Map.of(NU.name(), nu))
                .toList();
    }

    private record StudentGauge(int size, double nu) implements Gauge {
        @Override
        public double value(double[] x) {
            double max = 0;
            double sum = 0;
            for (double coordinate : x) {
                max = Math.max(max, coordinate);
                sum += coordinate;
            }
            return max + (size * max - sum) / nu;
        }

        @Override
        public Gauge marginal(int... stations) {
            return new StudentGauge(stations.length, nu);
        }
    }
}
