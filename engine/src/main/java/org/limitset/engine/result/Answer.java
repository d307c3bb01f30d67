package org.limitset.engine.result;

import java.util.List;
import java.util.Locale;
import org.limitset.engine.study.Study;

/**
 * The probability that a query asks for.
 *
 * @param name the query's name
 * @param estimator the estimator that was used: network, joint or focused
 * @param uncorrected the model's probability before its margins are corrected; NaN for a conditional query
 * @param correction the factor that corrects them; NaN for a conditional query
 * @param perEvent the probability in one event
 * @param annual the probability in one year; NaN for a conditional query, or without a rate of events
 * @param effectiveAngles how many directions carry a joint answer, or how many events the others rest on
 * @param warnings reasons to doubt it
 * @param check the probability in one event by the focused estimator, as a second opinion; NaN if it has none
 * @param numericalError the relative standard error of the computation; 0 where that is exact
 * @param levels the levels to exceed, then those to stay below, then those given, each as a flow and a return period
 * @param annualCheck the second opinion as a probability in one year; NaN if it or {@code annual} is
 */
public record Answer(
        String name,
        Study.Estimator estimator,
        double uncorrected,
        double correction,
        double perEvent,
        double annual,
        double effectiveAngles,
        List<String> warnings,
        double check,
        double numericalError,
        List<ReturnLevel> levels,
        double annualCheck) {
    /** Creates an answer whose second opinion has no annual probability. */
    public Answer(
            String name,
            Study.Estimator estimator,
            double uncorrected,
            double correction,
            double perEvent,
            double annual,
            double effectiveAngles,
            List<String> warnings,
            double check,
            double numericalError,
            List<ReturnLevel> levels) {
        this(
                name,
                estimator,
                uncorrected,
                correction,
                perEvent,
                annual,
                effectiveAngles,
                warnings,
                check,
                numericalError,
                levels,
                Double.NaN);
    }

    /** Creates an answer with no second opinion and no levels. */
    public Answer(
            String name,
            Study.Estimator estimator,
            double uncorrected,
            double correction,
            double perEvent,
            double annual,
            double effectiveAngles,
            List<String> warnings) {
        this(
                name,
                estimator,
                uncorrected,
                correction,
                perEvent,
                annual,
                effectiveAngles,
                warnings,
                Double.NaN,
                0,
                List.of());
    }

    /** Returns how it was found, in words. */
    public String method() {
        return estimator.name().toLowerCase(Locale.ROOT)
                + (estimator == Study.Estimator.NETWORK
                        ? ""
                        : String.format(Locale.ROOT, ", on %.0f effective angles", effectiveAngles));
    }

    /** Returns the return period in years, 1 / annual. */
    public double returnPeriod() {
        return 1 / annual;
    }
}
