package org.limitset.plugins.margins;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.State;

/** The paper's margins: a generalised Pareto tail of each station's events, by maximum likelihood. */
public final class SeparateTailsFamily implements MarginFamily {
    @Override
    public String name() {
        return "separate";
    }

    @Override
    public String description() {
        return "A generalised Pareto tail of each station's events, by maximum likelihood, as in the paper.";
    }

    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        return draw -> records.stream()
                .<FloodCurve>map(record -> {
                    FloodRecord.Tail tail = record.tail(draw);
                    require(record, tail, true);
                    return GeneralisedPareto.fit(tail.excesses(), tail.counts());
                })
                .toList();
    }

    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        return new GeneralisedPareto(state.number("scale"), state.number("shape"));
    }

    /** Refuses a tail that is empty or, if it must stand alone, has under 10 events or 3 different flows. */
    static void require(FloodRecord record, FloodRecord.Tail tail, boolean alone) {
        if (tail.size() == 0 || (alone && (tail.size() < 10 || tail.excesses().length < 3))) {
            throw new InputException("too few events for the tail of station '" + record.station() + "': " + tail.size()
                    + " of "
                    + Arrays.stream(record.events())
                            .filter(flow -> !Double.isNaN(flow))
                            .count() + " lie above its " + tail.level() + " quantile, with " + tail.excesses().length
                    + " distinct flows, and a fit needs 10 with 3; use a longer record or lower margins.tail");
        }
    }
}
