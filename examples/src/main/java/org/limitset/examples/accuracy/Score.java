package org.limitset.examples.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How far some answers are from the truth, in log₁₀(estimate / truth).
 *
 * @param outcomes the answers
 */
record Score(List<Outcome> outcomes) {
    static final String HEADINGS = "answers | bias | RMSE | 10 times off | check's RMSE | intervals | cover";

    Score plus(Score other) {
        return new Score(
                Stream.concat(outcomes.stream(), other.outcomes.stream()).toList());
    }

    Score where(Predicate<Outcome> test) {
        return new Score(outcomes.stream().filter(test).toList());
    }

    Score of(String kind) {
        return where(outcome -> outcome.question().kind().equals(kind));
    }

    Score unwarned() {
        return where(outcome -> outcome.answer().warnings().isEmpty());
    }

    double bias() {
        return outcomes.stream().mapToDouble(Outcome::error).average().orElse(Double.NaN);
    }

    double rootMeanSquare() {
        return rootMeanSquare(Outcome::error);
    }

    double rootMeanSquare(ToDoubleFunction<Outcome> error) {
        return Math.sqrt(outcomes.stream()
                .mapToDouble(error)
                .map(each -> each * each)
                .average()
                .orElse(Double.NaN));
    }

    /** Returns the share of the intervals that hold the truth. */
    double coverage() {
        return withIntervals().share(Outcome::covered);
    }

    /** Returns the cells under {@link #HEADINGS}. */
    String cells() {
        Score intervals = withIntervals();
        return String.format(
                Locale.ROOT,
                "%d | %+.2f | %.2f | %s | %.2f | %d | %s",
                outcomes.size(),
                bias(),
                rootMeanSquare(),
                percent(share(outcome -> Math.abs(outcome.error()) > 1)),
                rootMeanSquare(Outcome::checkError),
                intervals.outcomes.size(),
                percent(coverage()));
    }

    private Score withIntervals() {
        return where(outcome -> outcome.interval().isPresent());
    }

    private double share(Predicate<Outcome> test) {
        return (double) where(test).outcomes.size() / outcomes.size();
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "-" : String.format(Locale.ROOT, "%.0f%%", 100 * share);
    }
}
