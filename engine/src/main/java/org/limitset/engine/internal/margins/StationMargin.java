package org.limitset.engine.internal.margins;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.limitset.api.FloodCurve;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.StationCurve;

/** The margin that one station's fitted curve gives its events. */
abstract sealed class StationMargin implements Margin permits AnnualMargin, SplicedMargin {
    final StationRecord record;
    final FloodCurve curve;

    /** How its events add up to years. */
    final FloodLaw law;

    StationMargin(StationRecord record, FloodCurve curve, FloodLaw law) {
        this.record = record;
        this.curve = curve;
        this.law = law;
    }

    /** Returns x for the events that have the distinct flow at some position of their ranks. */
    abstract double ofEvents(int position);

    /** Returns it as a generalised Pareto tail. */
    abstract MarginFit tail();

    /** Returns how the curve was found. */
    StationCurve describe(Observed observed) {
        AnnualSeries series = observed.series().get(record.position);
        Map<String, Double> parameters = new LinkedHashMap<>(curve.parameters());
        curve.logLikelihood().ifPresent(log -> parameters.put("nll", -log));
        return new StationCurve(
                record.station(),
                series.of(),
                observed.families().name(record.position),
                Collections.unmodifiableMap(parameters),
                series.waterYear().start(),
                series.years(),
                observed.events().eventsPerYear() * Math.log1p(-law.perEvent(0.1)) / Math.log1p(-0.1));
    }
}
