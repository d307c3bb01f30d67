package org.limitset.engine.result;

import java.util.List;
import org.limitset.engine.study.Study;

/**
 * The probability that a query asks for.
 *
 * @param name the query's name
 * @param estimator the estimator that was used: joint or focused
 * @param uncorrected the model's probability before its margins are corrected; NaN for a conditional query
 * @param correction the factor that corrects them; NaN for a conditional query
 * @param perEvent the probability in one event
 * @param annual the probability in one year; NaN for a conditional query, or without a rate of events
 * @param effectiveAngles how many directions carry the answer
 * @param warnings reasons to doubt it
 */
public record Answer(
        String name,
        Study.Estimator estimator,
        double uncorrected,
        double correction,
        double perEvent,
        double annual,
        double effectiveAngles,
        List<String> warnings) {

    /** Returns the return period in years, 1 / annual. */
    public double returnPeriod() {
        return 1 / annual;
    }
}
