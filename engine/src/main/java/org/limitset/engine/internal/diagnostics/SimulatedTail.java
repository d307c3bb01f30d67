package org.limitset.engine.internal.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.result.Table;

/** Events simulated beyond the threshold, in the data's own units, to lay over the observed ones. */
public final class SimulatedTail {
    private SimulatedTail() {}

    /** Returns 1,000 events, or fewer on a large network. */
    public static Table of(FittedModel model) {
        int count = Math.max(200, Math.min(1000, 100_000 / model.stations().size()));
        EventSource tail = model.sampler()
                .beyond(1, Randomness.SIMULATION.stream(model.study().seed(), 0))
                .events();
        return new Table(
                "simulated-sample",
                model.events().stations(),
                IntStream.range(0, count)
                        .mapToObj(i -> Arrays.stream(tail.nextFlows())
                                .<Object>mapToObj(flow -> flow)
                                .toList())
                        .toList());
    }
}
