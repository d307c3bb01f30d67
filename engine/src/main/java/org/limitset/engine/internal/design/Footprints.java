package org.limitset.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.RecordedFloods;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.study.Level;

/** How many stations pass their T-year flows in one event. */
public final class Footprints {
    private Footprints() {}

    public static Footprint of(FittedModel model, double years) {
        int size = model.stations().size();
        model.requireJoint("footprints", size);
        Clause flood = Question.anywhere("footprints", Level.returnPeriod(years), model);
        List<Estimate> estimates = model.distribution().estimateCounts(flood.withCount(size));
        double[] atLeast = Estimate.probabilities(estimates);
        // The focused estimator answers each count on its own, and so can break their order.
        for (int k = 1; k < size; k++) {
            atLeast[k] = Math.min(atLeast[k], atLeast[k - 1]);
        }
        Points events = model.margins().exponential();
        List<IntPredicate> above = IntStream.range(0, size)
                .mapToObj(j -> RecordedFloods.above(model.margins(), j, flood.levels()[j]))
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
        List<Footprint.Extent> extents = new ArrayList<>();
        for (int k = 1; k <= size; k++) {
            double perEvent = atLeast[k - 1];
            double annual = model.annual(Region.of(flood.withCount(k)), perEvent);
            double expected = Double.isNaN(perEvent) ? Double.NaN : events.size() * seen[k];
            extents.add(new Footprint.Extent(
                    k,
                    perEvent,
                    annual,
                    observed[k],
                    expected,
                    estimates.get(k - 1).error()));
        }
        return new Footprint(years, List.copyOf(extents));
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
