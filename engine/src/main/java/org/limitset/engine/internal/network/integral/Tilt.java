package org.limitset.engine.internal.network.integral;

import java.util.HashMap;
import java.util.Map;
import org.limitset.api.internal.Student;
import org.limitset.engine.internal.Correlation;
import org.limitset.engine.internal.network.vine.Order;

/**
 * A shift and a widening of the normal scores behind the stations' draws, which sends them toward a region. Weights undo
 * it, so it changes only the error. It is learnt by the cross-entropy method: the scores of the weighted draws give the next.
 */
final class Tilt {
    static final Tilt NONE = new Tilt(Map.of());

    /** A departure is kept only as far as its square exceeds this many times its sampling variance. */
    private static final double DOUBT = 2;

    private final Map<Integer, Normal> byStation;

    private record Normal(double mean, double spread) {}

    private Tilt(Map<Integer, Normal> byStation) {
        this.byStation = byStation;
    }

    /** Returns the tilt that only sends one station higher, and keeps some draws low. */
    static Tilt raising(int station, double shift) {
        return new Tilt(Map.of(station, new Normal(shift, 1 + shift / 2)));
    }

    /** Learns from some draws' scores, by turn, and their weights, which add up to 1. */
    static Tilt learn(Order order, double[][] scores, double[] weights) {
        double noise = Correlation.of(weights, weights, 0);
        Map<Integer, Normal> learnt = new HashMap<>();
        for (int turn = 0; turn < scores.length; turn++) {
            double mean = Correlation.of(weights, scores[turn], 0);
            double squares = 0;
            for (int i = 0; i < weights.length; i++) {
                squares += weights[i] * scores[turn][i] * scores[turn][i];
            }
            double shift = shrunk(mean, noise);
            double wider = shrunk(Math.max(0, squares - mean * mean - 1), 2 * noise);
            if (shift != 0 || wider > 0) {
                learnt.put(order.station(turn), new Normal(shift, Math.sqrt(1 + wider)));
            }
        }
        return new Tilt(learnt);
    }

    /** Tilts one station's uniform numbers in place, and adds the logs of the factors that undo it. */
    void apply(int station, double[] chances, double[] logFactors) {
        Normal normal = byStation.get(station);
        if (normal == null) {
            return;
        }
        double logSpread = Math.log(normal.spread);
        for (int i = 0; i < chances.length; i++) {
            double plain = Student.NORMAL.score(chances[i]);
            double tilted = normal.mean + normal.spread * plain;
            logFactors[i] += logSpread + (plain * plain - tilted * tilted) / 2;
            chances[i] = Student.NORMAL.tail(tilted);
        }
    }

    private static double shrunk(double value, double variance) {
        return value * value > DOUBT * variance ? value - DOUBT * variance / value : 0;
    }
}
