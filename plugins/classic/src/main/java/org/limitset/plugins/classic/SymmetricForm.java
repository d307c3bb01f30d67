package org.limitset.plugins.classic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/**
 * A form of one parameter with standard margins, whose marginals are the same formula on fewer stations.
 *
 * @param otherStarts values to try after the parameter's own start
 * @param pairs the density of any two stations, by the parameter, if it is known
 */
record SymmetricForm(
        int size,
        Parameter parameter,
        List<Double> otherStarts,
        Formula formula,
        Optional<DoubleFunction<Density>> pairs)
        implements GaugeForm {

    /** g(x) for two or more coordinates. */
    interface Formula {
        double value(double[] x, double parameter);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(parameter);
    }

    @Override
    public Gauge at(double[] parameters) {
        return new Member(size, parameters[0], formula);
    }

    @Override
    public List<double[]> starts(Points events) {
        return Stream.concat(Stream.of(parameter.start()), otherStarts.stream())
                .map(start -> new double[] {start})
                .toList();
    }

    @Override
    public Optional<Density> density(double[] parameters, int first, int second) {
        return pairs.map(density -> density.apply(parameters[0]));
    }

    static double max(double[] x) {
        double max = 0;
        for (double coordinate : x) {
            max = Math.max(max, coordinate);
        }
        return max;
    }

    private record Member(int size, double parameter, Formula formula) implements Gauge {
        @Override
        public double value(double[] x) {
            return size == 1 ? x[0] : formula.value(x, parameter);
        }

        @Override
        public Gauge marginal(int... stations) {
            return new Member(stations.length, parameter, formula);
        }
    }
}
