package org.limitset.engine.internal.margins;

import org.limitset.api.FloodCurve;
import org.limitset.engine.result.MarginFit;

/** The margin that one station's fitted curve gives its events. */
interface StationMargin extends Margin {
    FloodCurve curve();

    FloodLaw law();

    /** Returns x for the events that have the distinct flow at some position of the sample. */
    double ofEvents(int position);

    /** Returns it as a generalised Pareto tail. */
    MarginFit tail(String station);
}
