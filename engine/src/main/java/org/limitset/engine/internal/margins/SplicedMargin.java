package org.limitset.engine.internal.margins;

import java.util.Map;
import org.limitset.api.FloodCurve;
import org.limitset.engine.result.MarginFit;

/**
 * Ranks up to the threshold u. Above it, P(Y > y) is ζ times a curve of excesses, where ζ = k / (n + 1) for the k values there.
 *
 * @param curve the distribution of an excess
 * @param law how events add up to years
 * @param ranks the events
 * @param tailStart −log ζ
 */
record SplicedMargin(FloodCurve curve, FloodLaw law, RankedMargin ranks, double tailStart) implements StationMargin {
    SplicedMargin(FloodCurve curve, FloodLaw law, RankedMargin ranks) {
        this(curve, law, ranks, -Math.log(ranks.sample.tailCount() / (ranks.sample.size + 1.0)));
    }

    @Override
    public double toExponential(double flow) {
        return flow < ranks.sample.values[0]
                ? 0
                : toExponential(flow, Sample.firstAbove(ranks.sample.values, flow) - 1);
    }

    @Override
    public double ofEvents(int position) {
        return toExponential(ranks.sample.values[position], position);
    }

    @Override
    public double toFlow(double x) {
        double seen = x - ranks.unseen;
        return seen >= tailStart
                ? ranks.sample.threshold + curve.flow(seen - tailStart)
                : Math.min(ranks.sample.threshold, ranks.toFlow(x));
    }

    @Override
    public MarginFit tail(String station) {
        Map<String, Double> parameters = curve.parameters();
        return new MarginFit(
                station,
                ranks.sample.threshold,
                parameters.getOrDefault("scale", Double.NaN),
                parameters.getOrDefault("shape", Double.NaN),
                ranks.sample.tailCount());
    }

    private double toExponential(double flow, int below) {
        return flow > ranks.sample.threshold
                ? ranks.unseen + tailStart + curve.hazard(flow - ranks.sample.threshold)
                : ranks.unseen + Math.min(tailStart, ranks.seen(flow, below));
    }
}
