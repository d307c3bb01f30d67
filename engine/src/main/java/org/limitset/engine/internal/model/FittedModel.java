package org.limitset.engine.internal.model;

import java.util.List;
import java.util.function.Supplier;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;

/**
 * Margins and dependence, fitted to the events or to one bootstrap replicate of them.
 *
 * @param study what was asked for
 * @param stations its stations
 * @param events the original events, in a replicate too
 * @param margins the margins
 * @param graph the study's graph, or the tree that was learnt
 * @param distribution the dependence
 * @param focused the second opinion on the original events
 */
public record FittedModel(
        Study study,
        Stations stations,
        Events events,
        Margins margins,
        BlockGraph graph,
        Distribution distribution,
        Supplier<Estimator> focused) {

    /** Returns the model with other margins and dependence. */
    public FittedModel with(Margins otherMargins, Distribution other) {
        return new FittedModel(study, stations, events, otherMargins, graph, other, focused);
    }

    /** Returns what draws its events. */
    public Sampler sampler() {
        return distribution.sampler(margins);
    }

    /** Returns the position of a station, or an error that begins with the key that named it. */
    public int position(String key, String station) {
        return stations.positions(key, List.of(station))[0];
    }

    /** Returns a station's level on the exponential scale. */
    public double exponential(String key, int station, Level level) {
        return switch (level.kind()) {
            case FLOW -> margins.of(station).toExponential(level.value());
            case EXPONENTIAL -> level.value();
            case RETURN_PERIOD -> -Math.log(perEvent(key, level.value()));
        };
    }

    /** Returns the probability in one event of what happens once in so many years. */
    public double perEvent(String key, double years) {
        if (Double.isNaN(events.eventsPerYear())) {
            throw new InputException(key + ": a return period needs a yearly rate of events, and the rows have no "
                    + "dates; set data.events-per-year");
        }
        return events.perEvent(1 / years);
    }

    /** Returns a station's exponential level as a flow and a return period. */
    public ReturnLevel stated(int station, double x) {
        return new ReturnLevel(
                stations.name(station),
                1 / events.annual(Math.exp(-x)),
                margins.of(station).toFlow(x));
    }

    /** Returns a level as a flow and a return period, of which the one given is kept to the digit. */
    public ReturnLevel stated(String key, String station, Level level) {
        int position = position(key, station);
        ReturnLevel both = stated(position, exponential(key, position, level));
        return new ReturnLevel(
                station,
                level.kind() == Level.Kind.RETURN_PERIOD ? level.value() : both.years(),
                level.kind() == Level.Kind.FLOW ? level.value() : both.flow());
    }
}
