package org.limitset.examples.accuracy;

import java.util.Optional;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Draws;

/**
 * One answer beside the truth.
 *
 * @param question what was asked
 * @param answer what limitset said
 * @param interval its bootstrap, if there was one
 */
record Outcome(Questions.Question question, Answer answer, Optional<Draws> interval) {
    private static final double LOWEST_ERROR = -10;

    /** Returns log₁₀(estimate / truth), with a floor so that an estimate of 0 can be averaged. */
    double error() {
        return Math.max(LOWEST_ERROR, Math.log10(answer.perEvent() / question.truth()));
    }

    /** Returns the same for the focused check. */
    double checkError() {
        return Math.max(LOWEST_ERROR, Math.log10(answer.check() / question.truth()));
    }

    boolean covered() {
        return interval.filter(draws -> draws.lower() <= question.truth() && question.truth() <= draws.upper())
                .isPresent();
    }
}
