package org.limitset.engine.internal.margins;

import java.util.function.Supplier;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.result.MarginFit;

/**
 * A curve of annual maxima, put on the scale of events by the station's law. Below the flow that nearly every year passes,
 * the curve says nothing, and the events' own ranks go on from it in proportion.
 */
final class AnnualMargin extends StationMargin {
    /** The curve serves down to the flow that 96% of years pass, or further if the record is long enough to tell. */
    private static final double COMMON = 3.2;

    private final Draw draw;
    private final double joint;
    private final double jointFlow;
    private final Supplier<Double> rankedJointFlow;

    /** With peaks alone, the curve serves throughout. The ranks wait until they are needed, as in a replicate they seldom are. */
    AnnualMargin(StationRecord record, Draw draw, FloodCurve curve, MeasuredLaw law, boolean throughout) {
        super(record, curve, law);
        this.draw = draw;
        this.joint = throughout ? 0 : law.level(Math.max(COMMON, law.commonest()));
        this.jointFlow = onCurve(joint);
        this.rankedJointFlow = new Lazy<>(() -> ranks().toFlow(joint));
    }

    @Override
    public double toExponential(double flow) {
        if (flow >= jointFlow) {
            return Math.max(joint, -Math.log(law.perEvent(Math.exp(-curve.hazard(flow)))));
        }
        double there = rankedJointFlow.get();
        return there > 0 && jointFlow > 0
                ? Math.min(joint, ranks().toExponential(flow * there / jointFlow))
                : flow < 0 ? 0 : joint;
    }

    @Override
    public double toFlow(double x) {
        if (x >= joint) {
            return onCurve(x);
        }
        double there = rankedJointFlow.get();
        return there > 0 ? ranks().toFlow(x) * jointFlow / there : ranks().toFlow(x);
    }

    /** Peaks have no place among the events, which are therefore taken by their ranks. */
    @Override
    double ofEvents(int position) {
        RankedEvents ranks = ranks();
        return ranks.unseen + ranks.seenAt(position);
    }

    /** Returns the tail that meets it at the threshold's level, at the 100-year flow and halfway between. */
    @Override
    MarginFit tail() {
        RankedEvents ranks = ranks();
        double end = -Math.log(law.perEvent(0.01));
        double start = Math.min(end - 2, ranks.unseen - Math.log(Math.max(1, ranks.tailCount()) / (ranks.size + 1.0)));
        double step = (end - start) / 2;
        double threshold = toFlow(start);
        double first = toFlow(start + step) - threshold;
        double shape = Math.log((toFlow(end) - threshold) / first - 1) / step;
        return new MarginFit(
                record.station(),
                threshold,
                shape == 0 ? first / step : first * shape / Math.expm1(shape * step),
                shape,
                ranks.tailCount());
    }

    private RankedEvents ranks() {
        return record.ranks(draw);
    }

    private double onCurve(double x) {
        return curve.flow(-Math.log(law.annual(Math.exp(-x))));
    }
}
