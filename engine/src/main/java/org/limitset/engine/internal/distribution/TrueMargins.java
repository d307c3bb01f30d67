package org.limitset.engine.internal.distribution;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.limitset.api.Points;

/**
 * What estimates are corrected to: each station exceeds a level b with probability exp(−b / its mean).
 *
 * @param means each station's mean, which is 1 unless a bootstrap replicate has moved it
 * @param corrects false to leave estimates as they are
 */
public record TrueMargins(IntToDoubleFunction means, boolean corrects) {
    public static final TrueMargins STANDARD = new TrueMargins(station -> 1, true);
    public static final TrueMargins NONE = new TrueMargins(station -> 1, false);

    /** Returns the exponential margins fitted to some events. */
    public static TrueMargins fittedTo(Points events) {
        double total = events.totalWeight();
        double[] means = new double[events.dimension()];
        Arrays.setAll(
                means,
                j -> IntStream.range(0, events.size())
                                .mapToDouble(i -> events.weight(i) * events.value(i, j))
                                .sum()
                        / total);
        return new TrueMargins(station -> means[station], true);
    }

    public double tail(int station, double level) {
        return Math.exp(-level / means.applyAsDouble(station));
    }

    /**
     * Corrects a probability by the mean, over the stations with a level, of the true tail over the model's. A station
     * whose tail the model puts at 0 says nothing about that ratio and is left out.
     */
    public Estimate correct(
            Region region, double uncorrected, ToDoubleBiFunction<Integer, Double> modelTail, double effectiveAngles) {
        if (!corrects) {
            return new Estimate(uncorrected, 1, Math.min(1, uncorrected), effectiveAngles);
        }
        double sum = 0;
        int count = 0;
        for (Map.Entry<Integer, Double> level : region.levels().entrySet()) {
            double ratio =
                    tail(level.getKey(), level.getValue()) / modelTail.applyAsDouble(level.getKey(), level.getValue());
            if (Double.isFinite(ratio)) {
                sum += ratio;
                count++;
            }
        }
        double correction = count == 0 ? 1 : sum / count;
        double probability = Math.min(1, uncorrected * correction);
        for (Clause clause : region.clauses()) {
            probability = clause.needsAll() ? Math.min(probability, bound(clause)) : probability;
        }
        return new Estimate(uncorrected, correction, probability, effectiveAngles);
    }

    /**
     * Returns the highest probability that any dependence could give a clause. If k levels are exceeded, so are k − m of
     * those left after setting aside the m likeliest, and Markov's inequality applies for every m.
     */
    public double bound(Clause clause) {
        double[] tails = new double[clause.stations().length];
        Arrays.setAll(tails, k -> tail(clause.stations()[k], clause.levels()[k]));
        Arrays.sort(tails);
        double bound = 1;
        double sum = 0;
        for (int k = 0; k < tails.length; k++) {
            sum += tails[k];
            int needed = clause.count() - (tails.length - 1 - k);
            bound = needed > 0 ? Math.min(bound, sum / needed) : bound;
        }
        return bound;
    }
}
