package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import org.limitset.api.FloodRecord;
import org.limitset.engine.study.FlowKind;

/**
 * How one station's curve of flow against return period was found.
 *
 * @param station its name
 * @param of what its flows are
 * @param family the margin plugin
 * @param parameters that plugin's estimates by name, with {@code nll} where it maximised a likelihood
 * @param waterYear the month, from 1 to 12, in which the station's years begin
 * @param years what is known of each year's largest flow, as it was observed
 * @param eventsPerFlood how many events lie above the 10-year flow for each flood that does; NaN without a yearly rate
 */
public record StationCurve(
        String station,
        FlowKind of,
        String family,
        Map<String, Double> parameters,
        int waterYear,
        List<FloodRecord.Year> years,
        double eventsPerFlood) {}
