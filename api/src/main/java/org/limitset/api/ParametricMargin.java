package org.limitset.api;

import java.util.List;
import org.limitset.api.internal.margins.BestFit;
import org.limitset.api.internal.margins.PredictiveFitter;
import org.limitset.api.internal.margins.TabulatedCurve;

/**
 * A family of distributions of a year's largest flow. Give it parameters and a distribution function: the fit, old floods
 * and gaps, pooling across stations, trends and the average over the parameters' uncertainty follow.
 *
 * <p>Flows arrive divided by the station's median flood, so that one set of bounds suits every river. Three names of
 * parameters have a meaning: {@code location} and {@code scale} are flows, and are reported in the data's unit, and
 * {@code shape} is pooled across stations, around its start.
 */
public interface ParametricMargin extends MarginFamily {
    /** How the parameters are estimated. */
    Option<String> ESTIMATOR = Option.choice(
            "estimator",
            List.of("predictive", "maximum-likelihood"),
            "predictive pools the shape and averages over the parameters' uncertainty; maximum-likelihood takes each station's best fit");

    /** Returns the parameters. One whose lower bound is positive is fitted by its logarithm. */
    List<Parameter> parameters();

    /** Returns the chance that a year's largest flow is at most this one, for any flow of 0 or more. */
    double distribution(double flow, double[] parameters);

    /** Returns the log of that function's slope. A formula is quicker than the default, which takes a difference. */
    default double logDensity(double flow, double[] parameters) {
        double step = 1e-6 * flow;
        return Math.log(Math.max(0, distribution(flow + step, parameters) - distribution(flow - step, parameters))
                / (2 * step));
    }

    @Override
    default List<Option<?>> options() {
        return List.of(ESTIMATOR);
    }

    @Override
    default Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        return options.get(ESTIMATOR).equals(ESTIMATOR.defaultValue())
                ? new PredictiveFitter(this, records, tasks)
                : BestFit.fitter(this, records);
    }

    @Override
    default FloodCurve restore(FloodRecord record, State state, Options options) {
        return options.get(ESTIMATOR).equals(ESTIMATOR.defaultValue())
                ? TabulatedCurve.of(state)
                : new BestFit(this, state);
    }
}
