package org.limitset.engine.internal.margins;

import org.limitset.engine.internal.trend.Trend;

/** The map between one station's flows and the standard exponential scale. */
public interface Margin {

    /** The margin of data that are exponential already. */
    Margin IDENTITY = new Margin() {
        @Override
        public double toExponential(double flow) {
            return Math.max(0, flow);
        }

        @Override
        public double toFlow(double x) {
            return x;
        }
    };

    /** Returns x = −log P(Y > flow), which is infinite beyond an upper end point. */
    double toExponential(double flow);

    /** Returns the flow at x. At infinity that is the upper end point. */
    double toFlow(double x);

    /** Returns the margin of flows that are all changed in one way. */
    default Margin moved(Trend.Move move) {
        Margin before = this;
        return move.equals(Trend.Move.NONE)
                ? this
                : new Margin() {
                    @Override
                    public double toExponential(double flow) {
                        return before.toExponential(move.undo(flow));
                    }

                    @Override
                    public double toFlow(double x) {
                        return move.apply(before.toFlow(x));
                    }
                };
    }
}
