package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import org.limitset.api.Flows;

/**
 * The events that a model is fitted to, and how they came from the rows of the data.
 *
 * @param flows a row per event in date order, and a column per station of the study; NaN in a gap
 * @param rows how many rows the data had
 * @param completeRows how many lay in the study's period and had a value at every station
 * @param removedByBalance how many events the balance rules dropped
 * @param eventsPerYear the mean number of events in a year, or NaN if unknown
 * @param yearlyCounts the number of events in each calendar year with no incomplete day
 * @param clustering the variance φ of a year's rate of floods, relative to a mean of 1; 0 for independent events
 * @param lags for each station that is shifted, how many days after an event's date its flood arrives
 */
public record Events(
        Flows flows,
        int rows,
        int completeRows,
        int removedByBalance,
        double eventsPerYear,
        List<Integer> yearlyCounts,
        double clustering,
        Map<String, Integer> lags) {

    /** Creates events that do not cluster, from records that were not shifted. */
    public Events(
            Flows flows,
            int rows,
            int completeRows,
            int removedByBalance,
            double eventsPerYear,
            List<Integer> yearlyCounts) {
        this(flows, rows, completeRows, removedByBalance, eventsPerYear, yearlyCounts, 0, Map.of());
    }

    /** Returns the stations' names, in the study's order. */
    public List<String> stations() {
        return flows.stations().stream().map(Flows.Station::name).toList();
    }

    /**
     * Returns the probability of at least one such event in a year, if each event is a flood of its own. With λ =
     * −eventsPerYear · log(1 − perEvent), that is 1 − (1 + φλ)<sup>−1/φ</sup>; without clustering, 1 − (1 −
     * perEvent)<sup>eventsPerYear</sup>.
     *
     * <p><strong>This holds only where the margins are generalised Pareto tails of events</strong> ({@code pooled} or
     * {@code separate}), or the data are on the exponential scale. Under any other margin, the default included, one flood may span
     * several events, and this differs from the model's own chance: take {@link Answer#annual} instead.
     */
    public double annual(double perEvent) {
        double rate = -eventsPerYear * Math.log1p(-perEvent);
        return -Math.expm1(clustering == 0 ? -rate : -Math.log1p(clustering * rate) / clustering);
    }

    /** Returns the probability in one event that has this probability in a year. It inverts {@link #annual}, and holds only where that does. */
    public double perEvent(double annual) {
        double hazard = -Math.log1p(-annual);
        return -Math.expm1(-(clustering == 0 ? hazard : Math.expm1(clustering * hazard) / clustering) / eventsPerYear);
    }
}
