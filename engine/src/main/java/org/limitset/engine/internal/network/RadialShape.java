package org.limitset.engine.internal.network;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.limitset.api.Gauge;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.fit.TruncatedGamma;
import org.limitset.engine.study.Study;

/**
 * The paper's a, for the network model's gauge. The paper's model makes g(X) gamma with shape a·d and rate 1 where it is
 * large, so a is fitted to the complete events above the τ quantile of g. No answer depends on it.
 */
final class RadialShape {
    private static final int FEWEST = 10;

    private final int stations;
    private final OptionalDouble fixed;
    private final double threshold;
    private final int[] rows;
    private final double[] logs;

    RadialShape(Study study, Points events, Gauge gauge) {
        int[] complete = Gaps.completeRows(events);
        double[] values = Arrays.stream(complete)
                .mapToDouble(i -> gauge.value(events.row(i)))
                .toArray();
        double from = complete.length == 0 ? Double.NaN : events.rows(complete).quantile(values, study.tau());
        int[] beyond =
                IntStream.range(0, values.length).filter(i -> values[i] > from).toArray();
        this.stations = events.dimension();
        this.fixed = study.shape();
        this.threshold = from;
        this.rows = Arrays.stream(beyond).map(i -> complete[i]).toArray();
        this.logs = Arrays.stream(beyond).mapToDouble(i -> Math.log(values[i])).toArray();
    }

    /** Returns a when each event counts as often as given; NaN if too few events are complete. */
    double fit(int[] repeats) {
        double count = Arrays.stream(rows).map(i -> repeats[i]).sum();
        if (fixed.isPresent() || count < FEWEST) {
            return fixed.orElse(Double.NaN) / stations;
        }
        double mean = IntStream.range(0, rows.length)
                        .mapToDouble(k -> repeats[rows[k]] * logs[k])
                        .sum()
                / count;
        UnivariateFunction logLikelihood = a -> a * stations * mean
                - LogGamma.value(a * stations)
                - new TruncatedGamma(a * stations).logSurvival(threshold);
        return new BrentOptimizer(1e-6, 1e-8)
                .optimize(
                        new MaxEval(200),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(logLikelihood),
                        new SearchInterval(0.01, 20, 1))
                .getPoint();
    }
}
