package org.limitset.engine.result;

import java.util.List;
import org.limitset.api.Flows;

/**
 * The events that a model is fitted to, and how they came from the rows of the data.
 *
 * @param flows a row per event in date order, and a column per station of the study
 * @param rows how many rows the data had
 * @param completeRows how many lay in the study's period and had a value at every station
 * @param removedByBalance how many events the balance rules dropped
 * @param eventsPerYear the mean number of events in a year, or NaN if unknown
 * @param yearlyCounts the number of events in each calendar year with no incomplete day
 */
public record Events(
        Flows flows,
        int rows,
        int completeRows,
        int removedByBalance,
        double eventsPerYear,
        List<Integer> yearlyCounts) {

    /** Returns the stations' names, in the study's order. */
    public List<String> stations() {
        return flows.stations().stream().map(Flows.Station::name).toList();
    }

    /** Returns 1 − (1 − perEvent)<sup>eventsPerYear</sup>, the probability of at least one such event in a year. */
    public double annual(double perEvent) {
        return -Math.expm1(eventsPerYear * Math.log1p(-perEvent));
    }
}
