package org.limitset.plugins.margins;

import java.util.Map;
import org.limitset.api.FloodCurve;
import org.limitset.api.State;

/** A curve on which log₁₀ of a year's largest flow is Pearson type III. Its state is its parameters. */
final class LogPearsonCurve implements FloodCurve {
    private static final String MEAN = "mean-log10";
    private static final String SD = "sd-log10";
    private static final String SKEW = "skew-log10";

    private final State state;
    private final double mean;
    private final double sd;
    private final PearsonThree standard;

    LogPearsonCurve(State state) {
        this.state = state;
        this.mean = state.number(MEAN);
        this.sd = state.number(SD);
        this.standard = new PearsonThree(state.number(SKEW));
    }

    static State stateOf(ExpectedMoments.Moments fit, double threshold) {
        return State.EMPTY
                .with(MEAN, fit.mean())
                .with(SD, fit.sd())
                .with(SKEW, fit.skew())
                .with("low-outlier-threshold", threshold);
    }

    @Override
    public double hazard(double flow) {
        return flow > 0 ? standard.hazard((Math.log10(flow) - mean) / sd) : 0;
    }

    @Override
    public double flow(double hazard) {
        return Math.pow(10, mean + sd * standard.at(hazard));
    }

    @Override
    public Map<String, Double> parameters() {
        return state.asNumbers();
    }

    @Override
    public State state() {
        return state;
    }
}
