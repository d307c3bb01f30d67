package org.limitset.engine.internal.margins;

import java.util.List;
import java.util.OptionalDouble;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Study;

/**
 * All that margins are fitted to, as it was observed.
 *
 * @param study what was asked for
 * @param events the events; with peaks alone, a row for each year
 * @param series each station's years
 * @param families each station's family
 * @param peaksAlone whether there are no flows but peaks, and so nothing joint
 */
record Observed(Study study, Events events, List<AnnualSeries> series, Families families, boolean peaksAlone) {
    Stations stations() {
        return new Stations(events.flows());
    }

    /** Returns whether the data are on the exponential scale already, and so have no curves. */
    boolean isExponential() {
        return study.scale() == Study.Scale.EXPONENTIAL;
    }

    /** Returns a station's maximised log-likelihood of other years, if its family has one. */
    OptionalDouble likelihood(int station, AnnualSeries years) {
        return families.alone(station, new StationRecord(events.flows(), station, years, study.tail()))
                .logLikelihood();
    }
}
