package org.limitset.engine.result;

import java.util.List;
import org.limitset.engine.study.Scenario;

/**
 * What every station does in the events of a scenario.
 *
 * @param scenario what was asked for
 * @param perEvent the probability of its condition in one event
 * @param stations one per station of the model, those of the condition included
 * @param annual the probability of its condition in one year; NaN without a rate of events
 */
public record ScenarioSummary(Scenario scenario, double perEvent, List<Range> stations, double annual) {
    /** Creates a summary with no annual probability. */
    public ScenarioSummary(Scenario scenario, double perEvent, List<Range> stations) {
        this(scenario, perEvent, stations, Double.NaN);
    }

    /**
     * One station's flows.
     *
     * @param lower their 5% quantile
     * @param median their median
     * @param upper their 95% quantile
     */
    public record Range(ReturnLevel lower, ReturnLevel median, ReturnLevel upper) {}
}
