package org.limitset.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * A gauge function of a known number of stations, whose parameters are still open. {@link #of} makes one from a
 * formula; the default methods are correct for any gauge, and worth overriding for speed or for a better fit.
 *
 * <p>A form is immutable and is called from several threads at once. It neither changes nor keeps an array that it is
 * given.
 */
public interface GaugeForm {

    /** Returns the form whose value at a point {@code x} is {@code formula(x, parameters)}. */
    static GaugeForm of(int size, List<Parameter> parameters, ToDoubleBiFunction<double[], double[]> formula) {
        List<Parameter> declared = List.copyOf(parameters);
        return new GaugeForm() {
            @Override
            public List<Parameter> parameters() {
                return declared;
            }

            @Override
            public Gauge at(double[] values) {
                double[] kept = values.clone();
                return Gauge.of(size, x -> formula.applyAsDouble(x, kept));
            }
        };
    }

    /** Returns the parameters, in the order in which their values are passed. */
    List<Parameter> parameters();

    /** Returns the gauge at parameter values that lie within their bounds and that {@link #admits} accepts. */
    Gauge at(double[] parameters);

    /** Returns whether values within their bounds also meet any joint constraint. */
    default boolean admits(double[] parameters) {
        return true;
    }

    /** Returns what a fit adds to the negative log-likelihood, to keep many parameters smooth: 0 or more. */
    default double penalty(double[] parameters) {
        return 0;
    }

    /** Writes the gradient of {@link #penalty}. By default it comes from differences. */
    default void penaltyGradient(double[] parameters, double[] gradient) {
        if (penalty(parameters) == 0) {
            // A penalty is never negative, so this is its minimum.
            Arrays.fill(gradient, 0);
        } else {
            Objective.of(parameters(), moved -> admits(moved) ? penalty(moved) : Double.POSITIVE_INFINITY)
                    .value(parameters, gradient);
        }
    }

    /**
     * Returns one or more admissible starting values. A fit begins at the first and then tries the others, so list one
     * on each side of a flat region.
     *
     * @param events all events at the clique's stations, on exponential margins
     */
    default List<double[]> starts(Points events) {
        return List.of(parameters().stream().mapToDouble(Parameter::start).toArray());
    }

    /** Returns the names of parameters on which the gauge does not depend near these values. */
    default List<String> unidentified(double[] parameters) {
        return List.of();
    }

    /**
     * Returns the density of two of the stations whose limit set is their marginal gauge's. Many densities share a gauge,
     * and at a record's levels they differ, so state one if the family is that of a copula: at all parameter values or at
     * none. Without one the network model takes exp(−g).
     *
     * @param first the position of one station, from 0
     * @param second that of a later one
     */
    default Optional<Density> density(double[] parameters, int first, int second) {
        return Optional.empty();
    }

    /**
     * Returns values to try for parameters that one edge can hardly tell, such as degrees of freedom. The network model then
     * gives many edges the same. List them in about even steps, from dependence that fades to dependence that lasts.
     */
    default List<Map<String, Double>> tailShapes() {
        return List.of();
    }

    /** Prepares to evaluate the gauge at the same points many times. By default gradients are differences. */
    default BoundGauge bind(Points points) {
        return new DifferencedGauge(this, points);
    }
}
