package org.limitset.engine.internal.model;

import java.util.List;
import java.util.function.Supplier;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Conditions;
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

    /** Returns the model under other conditions. */
    public FittedModel under(Conditions conditions) {
        return with(margins.under(conditions), distribution);
    }

    /** Returns a station's level on the exponential scale. Any but a flow is that of the study's own conditions. */
    public double exponential(String key, int station, Level level) {
        return switch (level.kind()) {
            case FLOW -> margins.of(station).toExponential(level.value());
            case EXPONENTIAL -> margins.fromOwn(station, level.value());
            case RETURN_PERIOD -> margins.fromOwn(station, level(key, station, level.value()));
        };
    }

    /** Returns the level that a station passes once in so many years, under this model's conditions. */
    public double level(String key, int station, double years) {
        requireYears(key);
        return -Math.log(margins.law(station).perEvent(1 / years));
    }

    /** Returns the chance that a station passes a level in a year; NaN without a yearly rate of events. */
    public double annual(int station, double x) {
        return margins.law(station).annual(Math.exp(-x));
    }

    /** Returns the same for a region that has some chance in one event. */
    public double annual(Region region, double perEvent) {
        return new AnnualChances(margins).of(region, perEvent);
    }

    /** Refuses a question about years if there is no yearly rate of events. */
    public void requireYears(String key) {
        if (Double.isNaN(events.eventsPerYear())) {
            throw new InputException(key + ": a return period needs a yearly rate of events, and the rows have no "
                    + "dates; set data.events-per-year");
        }
    }

    /** Refuses a question about several stations if nothing shows which floods came together. */
    public void requireJoint(String key, int stationsAsked) {
        if (stationsAsked > 1 && margins.peaksAlone()) {
            throw new InputException(
                    key
                            + " is about several stations, and peaks alone cannot show which floods came together; give daily flows under data.files");
        }
    }

    /** Returns a station's exponential level as a flow and a return period. */
    public ReturnLevel stated(int station, double x) {
        return new ReturnLevel(
                stations.name(station),
                1 / annual(station, x),
                margins.of(station).toFlow(x));
    }

    /** Returns a level as a flow and a return period under this model's conditions. What was given is kept to the digit. */
    public ReturnLevel stated(String key, String station, Level level) {
        int position = position(key, station);
        ReturnLevel both = stated(position, exponential(key, position, level));
        return new ReturnLevel(
                station,
                level.kind() == Level.Kind.RETURN_PERIOD && margins.isOwn() ? level.value() : both.years(),
                level.kind() == Level.Kind.FLOW ? level.value() : both.flow());
    }
}
