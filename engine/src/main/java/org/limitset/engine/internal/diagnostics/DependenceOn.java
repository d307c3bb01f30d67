package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** How often each station is in flood when a chosen one is. */
public final class DependenceOn {
    private static final double U = 0.98;
    private static final int DRAWS = 2000;

    private DependenceOn() {}

    public static Table of(FittedModel model, String station) {
        int chosen = model.position("dependence", station);
        double level = -Math.log1p(-U);
        int[] counts = new int[model.stations().size()];
        EventSource events = model.distribution()
                .given(
                        Region.above(chosen, level),
                        Randomness.CHECKS.stream(model.study().seed(), -1));
        for (int i = 0; i < DRAWS; i++) {
            double[] x = events.next();
            Arrays.setAll(counts, j -> counts[j] + (x[j] > level ? 1 : 0));
        }
        IntFunction<double[]> survivals =
                j -> Arrays.stream(model.margins().exponential().column(j))
                        .map(x -> Math.exp(-x))
                        .toArray();
        double[] own = survivals.apply(chosen);
        return new Table(
                "dependence",
                List.of("station", "observed", "modelled"),
                IntStream.range(0, counts.length)
                        .mapToObj(j -> List.<Object>of(
                                model.stations().name(j),
                                JointCount.of(own, survivals.apply(j), U).chi(),
                                (double) counts[j] / DRAWS))
                        .toList());
    }
}
