package org.limitset.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Words;

/**
 * An answer as it would be said to someone who has not read the rest.
 *
 * @param finding the query and its answer
 */
public record PlainAnswer(Finding finding) {

    /** Returns the one figure to remember. */
    public String headline() {
        double probability = finding.perEvent().estimate();
        if (!(probability > 0)) {
            return probability == 0 ? "Never, in this model" : "No answer";
        }
        if (conditional()) {
            return share(probability) + " that meet the condition";
        }
        if (!yearly()) {
            return share(probability);
        }
        if (finding.annual().estimate() < 1e-9) {
            return "Rarer than once in a billion years";
        }
        return finding.annual().estimate() > 0.5
                ? "In most years"
                : "Once in " + Words.number(finding.returnPeriod().estimate()) + " years";
    }

    /** Returns the figures behind the headline, by their names. */
    public Map<String, Figure> figures() {
        Map<String, Figure> figures = new LinkedHashMap<>();
        if (yearly()) {
            figures.put("Return period, years", finding.returnPeriod());
            figures.put("Annual probability", finding.annual());
        }
        figures.put(conditional() ? "Conditional probability" : "Probability per event", finding.perEvent());
        return figures;
    }

    public String meaning() {
        if (Double.isNaN(finding.perEvent().estimate())) {
            return "The model gives the condition a probability of 0.";
        }
        if (conditional()) {
            return "A conditional probability has no return period.";
        }
        Figure annual = finding.annual();
        return yearly()
                ? "The chance in any one year is " + Words.percent(annual.estimate())
                        + (annual.bootstrapped()
                                ? " (95% interval: " + Words.percent(annual.lower()) + " to "
                                        + Words.percent(annual.upper()) + ")"
                                : "")
                        + "."
                : "The number of events in a year is unknown; a return period needs data.events-per-year in the study.";
    }

    /** Returns the focused estimator's second opinion, if there is one. */
    public Optional<String> check() {
        double check = finding.answer().check();
        if (Double.isNaN(check) || focused()) {
            return Optional.empty();
        }
        return Optional.of(yearly() ? Words.period(1 / finding.annualCheck()) : Words.number(check));
    }

    /** Returns each level as a flow and as a return period. */
    public String levels() {
        return Words.some(
                finding.answer().levels().stream()
                        .map(level -> level.station() + ": " + Words.level(level, finding.unit(level.station())))
                        .toList(),
                "; ");
    }

    public boolean focused() {
        return finding.answer().estimator() == Study.Estimator.FOCUSED;
    }

    private boolean conditional() {
        return !finding.query().given().isEmpty();
    }

    private boolean yearly() {
        return !Double.isNaN(finding.annual().estimate());
    }

    private static String share(double probability) {
        return probability > 0.01
                ? Words.percent(probability) + " of events"
                : "1 in " + Words.number(1 / probability) + " events";
    }
}
