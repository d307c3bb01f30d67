package org.limitset.engine.internal.margins;

import java.util.Map;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.MarginFit;

/**
 * Ranks up to the threshold u. Above it, P(Y > y) is ζ times a curve of excesses, where ζ = k / (n + 1) for the k values
 * there.
 */
final class SplicedMargin extends StationMargin {
    private final RankedEvents ranks;

    /** −log ζ. */
    private final double tailStart;

    SplicedMargin(StationRecord record, Draw draw, FloodCurve curve, Events events) {
        super(record, curve, new FloodLaw.Shared(events));
        this.ranks = record.ranks(draw);
        this.tailStart = -Math.log(ranks.tailCount() / (ranks.size + 1.0));
    }

    @Override
    public double toExponential(double flow) {
        if (flow > ranks.threshold) {
            return ranks.unseen + tailStart + curve.hazard(flow - ranks.threshold);
        }
        return flow < ranks.values[0] ? 0 : ranks.unseen + Math.min(tailStart, ranks.seen(flow));
    }

    @Override
    double ofEvents(int position) {
        double flow = ranks.values[position];
        return flow > ranks.threshold
                ? toExponential(flow)
                : ranks.unseen + Math.min(tailStart, ranks.seenAt(position));
    }

    @Override
    public double toFlow(double x) {
        double seen = x - ranks.unseen;
        return seen >= tailStart
                ? ranks.threshold + curve.flow(seen - tailStart)
                : Math.min(ranks.threshold, ranks.toFlow(x));
    }

    @Override
    MarginFit tail() {
        Map<String, Double> parameters = curve.parameters();
        return new MarginFit(
                record.station(),
                ranks.threshold,
                parameters.getOrDefault("scale", Double.NaN),
                parameters.getOrDefault("shape", Double.NaN),
                ranks.tailCount());
    }
}
