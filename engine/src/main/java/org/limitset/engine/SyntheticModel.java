package org.limitset.engine;

import java.util.List;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.distribution.EventSource;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.study.Query;

/**
 * A network model with given parameters and standard exponential margins, for simulation studies. Its events and its
 * answers are of the very same distribution. It is immutable and may be shared by threads.
 */
public final class SyntheticModel {
    private final FittedModel model;

    SyntheticModel(FittedModel model) {
        this.model = model;
    }

    /** Returns the stations, in the order that numbers the gauges' parameters. */
    public List<String> stations() {
        return model.events().stations();
    }

    /** Returns independent, undated events, which follow from the seed. */
    public Flows events(int count, long seed) {
        if (count < 1) {
            throw new InputException("the number of events must be 1 or more, not " + count);
        }
        Flows.checkSize(stations().size(), count);
        EventSource source = model.sampler().events(Randomness.SYNTHETIC.stream(seed, 0));
        return Flows.of(
                model.events().flows().stations(),
                List.of(),
                source.columns(stations().size(), count));
    }

    /**
     * Returns the true probability of a query in one event. A flow is taken as a value on the exponential scale, and a
     * return period needs the study's events per year.
     */
    public double perEvent(Query query) {
        return Risk.perEvent(model, query);
    }

    /** Returns the true probability in one year; NaN for a conditional query, or without the study's events per year. */
    public double annual(Query query) {
        return query.given().isEmpty() ? model.events().annual(perEvent(query)) : Double.NaN;
    }
}
