package org.limitset.engine.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.RecordedFloods;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.study.Level;

/** How many stations pass their T-year flows in one event. */
public final class Footprints {
    private Footprints() {}

    public static Footprint of(FittedModel model, double years) {
        int size = model.stations().size();
        model.requireJoint("footprints", size);
        int[] all = IntStream.range(0, size).toArray();
        double[] levels = Arrays.stream(all)
                .mapToDouble(j -> model.exponential("footprints", j, Level.returnPeriod(years)))
                .toArray();
        List<Estimate> estimates = model.distribution().estimateCounts(new Clause(all, levels, size));
        double[] atLeast = Estimate.probabilities(estimates);
        // The focused estimator answers each count on its own, and so can break their order.
        for (int k = 1; k < size; k++) {
            atLeast[k] = Math.min(atLeast[k], atLeast[k - 1]);
        }
        Points events = model.margins().exponential();
        List<IntPredicate> above = Arrays.stream(all)
                .mapToObj(j -> RecordedFloods.above(model.margins(), j, levels[j]))
                .toList();
        int[] observed = new int[size + 1];
        double present = 0;
        for (int i = 0; i < events.size(); i++) {
            int flooded = 0;
            for (int j = 0; j < size; j++) {
                flooded += above.get(j).test(i) ? 1 : 0;
                present += Double.isNaN(events.value(i, j)) ? 0 : 1;
            }
            for (int k = 1; k <= flooded; k++) {
                observed[k]++;
            }
        }
        double[] seen = seen(atLeast, present / size / events.size());
        return new Footprint(
                years,
                IntStream.rangeClosed(1, size)
                        .mapToObj(k -> new Footprint.Extent(
                                k,
                                atLeast[k - 1],
                                model.annual(Region.of(new Clause(all, levels, k)), atLeast[k - 1]),
                                observed[k],
                                Double.isNaN(atLeast[k - 1]) ? Double.NaN : events.size() * seen[k],
                                estimates.get(k - 1).error()))
                        .toList());
    }

    /**
     * Returns the chance that at least k floods are recorded, if each is with some probability. The k-th recorded one is
     * the n-th that happened with a negative binomial probability.
     */
    private static double[] seen(double[] atLeast, double recorded) {
        double[] seen = new double[atLeast.length + 1];
        double[] before = new double[atLeast.length + 1];
        before[0] = 1;
        for (int n = 1; n <= atLeast.length && !Double.isNaN(atLeast[n - 1]); n++) {
            for (int k = n; k >= 1; k--) {
                seen[k] += atLeast[n - 1] * recorded * before[k - 1];
                before[k] = before[k] * (1 - recorded) + before[k - 1] * recorded;
            }
            before[0] *= 1 - recorded;
        }
        return seen;
    }
}
