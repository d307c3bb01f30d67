package org.limitset.plugins.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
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

    /** A fit asks for the same few ν many times, and a distribution takes a while to tabulate. */
    private final Map<Double, Student> margins = new ConcurrentHashMap<>();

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

        return Optional.of(new StudentDensity(
                correlations.correlation(values)[first][second], nu, margins.computeIfAbsent(nu, Student::of)));
    }

    /** The steps are within the error of one long record. */
    @Override
    public List<Map<String, Double>> tailShapes() {
        return DoubleStream.of(30, 20, 15, 12, 10, 8, 7, 6, 5.5, 5, 4.5, 4, 3.5, 3, 2.5, 2, 1.5, 1)
                .mapToObj(nu -> Map.of(NU.name(), nu))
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
