package org.limitset.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.limitset.cli.output.Figure;
import org.limitset.cli.output.Finding;
import org.limitset.cli.output.Words;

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
            return percent(probability) + " of such events";
        }
        if (!yearly()) {
            return probability > 0.5
                    ? percent(probability) + " of events"
                    : "1 event in " + Words.number(1 / probability);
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
            return "This is the chance in an event that meets the condition, so it has no return period.";
        }
        Figure annual = finding.annual();
        return yearly()
                ? "The chance in any one year is " + percent(annual.estimate())
                        + (annual.bootstrapped()
                                ? ", with a 95% interval from " + percent(annual.lower()) + " to "
                                        + percent(annual.upper())
                                : "")
                        + "."
                : "The rows have no dates, so a return period needs data.events-per-year in the study.";
    }

    private boolean conditional() {
        return !finding.query().given().isEmpty();
    }

    private boolean yearly() {
        return !Double.isNaN(finding.annual().estimate());
    }

    private static String percent(double probability) {
        return Words.number(100 * probability) + "%";
    }
}
