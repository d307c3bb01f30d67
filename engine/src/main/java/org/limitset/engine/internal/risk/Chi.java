package org.limitset.engine.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.ChiPoint;

/** χ_S(u) = P(all of S exceed −log(1 − u)) / (1 − u), from the events and from the model. */
public final class Chi {
    private static final double[] QUANTILES = {
        0.8, 0.85, 0.9, 0.93, 0.95, 0.965, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9999
    };
    private static final double[] LEVELS =
            Arrays.stream(QUANTILES).map(u -> -Math.log1p(-u)).toArray();

    private Chi() {}

    /** Returns the study's sets of stations: by default every clique, and all unless they are very many. */
    public static List<int[]> sets(FittedModel model) {
        int[] all = IntStream.range(0, model.stations().size()).toArray();
        List<int[]> sets = new ArrayList<>();
        for (List<String> names : model.study().chi().orElse(List.of())) {
            int[] named = model.stations().positions("chi", names);
            Arrays.sort(named);
            sets.add(names.isEmpty() ? all : named);
        }
        if (model.study().chi().isEmpty()) {
            sets.addAll(model.graph().cliques());
            if (sets.size() > 1 && all.length <= model.distribution().mostAtOnce()) {
                sets.add(all);
            }
        }
        return sets;
    }

    /** Returns one set's curve, in increasing u. The events that count are those with a value at all of its stations. */
    public static List<ChiPoint> curve(FittedModel model, int[] set) {
        Points events = Gaps.complete(model.margins().exponential().stations(set));
        double[] counts =
                Gaps.countsAbove(events, IntStream.range(0, set.length).toArray(), LEVELS);
        List<Estimate> estimates = model.distribution().estimateCurve(set, LEVELS);
        List<String> names = model.stations().names(set);
        double total = events.totalWeight();
        return IntStream.range(0, QUANTILES.length)
                .mapToObj(k -> new ChiPoint(
                        names,
                        QUANTILES[k],
                        counts[k] / total / (1 - QUANTILES[k]),
                        estimates.get(k).probability() / (1 - QUANTILES[k]),
                        estimates.get(k).error()))
                .toList();
    }
}
