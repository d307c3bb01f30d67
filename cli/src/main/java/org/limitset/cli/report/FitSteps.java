package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Keyword;

/** How a model was made, in words, for the summary and the report. */
public final class FitSteps {

    private FitSteps() {}

    /** Returns a line for each step, by its name. */
    public static Map<String, String> of(Outcome outcome) {
        Model model = outcome.model();
        Study study = model.study();
        GaugeFit fit = model.fit();
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put("Events", events(model));
        steps.put("Margins", margins(model));
        if (model.network().isEmpty()) {
            steps.put(
                    "Threshold",
                    fit.threshold() + " at tau " + study.tau() + ": " + count(fit.exceedances()) + " exceedances ("
                            + TextTable.fixed(
                                    100.0
                                            * fit.exceedances()
                                            / model.events().flows().rows(),
                                    1)
                            + "% of events)");
            steps.put(
                    "Fit",
                    Keyword.of(fit.method()) + ", converged: " + likelihood(fit) + ", shape a = "
                            + outcome.shape().text(Words::number));
        } else if (!fit.cliques().isEmpty()) {
            model.network().ifPresent(network -> network(network, model, steps));
        }
        outcome.bootstrap()
                .ifPresent(bootstrap -> steps.put(
                        "Bootstrap",
                        count(bootstrap.replicates()) + " replicates, "
                                + count(bootstrap.failures().size())
                                + " failed; blocks of " + study.bootstrap().block() + " events, refitting "
                                + (study.bootstrap().refit() == BootstrapPlan.Refit.ALL
                                        ? "everything"
                                        : "the dependence but not the margins")));
        return steps;
    }

    /** Returns the largest groups that the gauges let be extreme together, or nothing. */
    public static String jointExtremes(Model model) {
        return Words.some(
                model.jointExtremes().stream()
                        .map(group -> group.size() > 12
                                        && group.size()
                                                == model.events().stations().size()
                                ? "all stations"
                                : group.size() > 12 ? Words.some(group, " ") : String.join(" ", group))
                        .toList(),
                "; ");
    }

    /** Returns the gauges' parameters, with the radial shape or each edge's κ. */
    public static TextTable parameters(Outcome outcome) {
        Model model = outcome.model();
        List<List<String>> rows = new ArrayList<>();
        for (int c = 0; c < model.fit().cliques().size(); c++) {
            CliqueFit clique = model.fit().cliques().get(c);
            int first = rows.size();
            outcome.parameters(c)
                    .forEach((name, figure) -> rows.add(List.of(
                            rows.size() == first ? String.join(" ", clique.stations()) : "",
                            rows.size() == first ? clique.gauge().toString() : "",
                            name,
                            TextTable.fixed(figure.estimate(), 3),
                            Double.isNaN(figure.lower()) || clique.fixed().contains(name)
                                    ? ""
                                    : TextTable.fixed(figure.lower(), 3) + " to " + TextTable.fixed(figure.upper(), 3),
                            clique.fixed().contains(name)
                                    ? "(fixed)"
                                    : clique.unidentified().contains(name) ? "(not identified)" : "")));
        }
        return new TextTable(List.of("Stations", "Gauge", "Parameter", "Estimate", "90% interval", ""), "lllrrl", rows)
                .trimmed();
    }

    static String count(int count) {
        return TextTable.fixed(count, 0);
    }

    static String stations(Events events) {
        return count(events.stations().size()) + (events.stations().size() == 1 ? " station" : " stations");
    }

    private static void network(NetworkFit network, Model model, Map<String, String> steps) {
        int trees = network.links().stream()
                .mapToInt(link -> link.given().size())
                .max()
                .orElse(0);
        steps.put(
                "Fit",
                "network of " + count(network.edges().size()) + (network.edges().size() == 1 ? " edge" : " edges")
                        + ", censored at tau " + model.study().tau() + ": " + likelihood(model.fit())
                        + (trees == 0
                                ? ""
                                : "; " + count(network.links().size()) + " "
                                        + (network.degrees() == 0 ? "Gaussian" : "Student t")
                                        + (network.links().size() == 1 ? " link" : " links") + " beyond the graph"));
        if (!network.tailShape().isEmpty()) {
            steps.put("Gauge", "auto chose the " + network.tailShape());
        }
    }

    private static String likelihood(GaugeFit fit) {
        return String.format(Locale.ROOT, "nll %.2f, AIC %.2f", fit.nll(), fit.aic());
    }

    private static String events(Model model) {
        Events events = model.events();
        int window = model.study().events().window();
        int lag = events.lags().values().stream().mapToInt(Math::abs).max().orElse(0);
        return count(events.flows().rows()) + " at " + stations(events) + ", from "
                + (model.study().gaps() == Study.Gaps.DROP
                        ? count(events.completeRows()) + " complete rows of " + count(events.rows())
                        : count(events.rows()) + " rows")
                + (events.flows().dates().isEmpty() || window == 0 ? "" : "; peaks within " + days(window))
                + (Double.isNaN(events.eventsPerYear()) ? "" : "; " + Words.number(events.eventsPerYear()) + " a year")
                + (events.removedByBalance() == 0
                        ? ""
                        : "; " + count(events.removedByBalance()) + " dropped for balance")
                + (lag == 0 ? "" : "; records shifted by up to " + days(lag));
    }

    private static String days(int count) {
        return count + (count == 1 ? " day" : " days");
    }

    private static String margins(Model model) {
        return model.margins().isEmpty()
                ? "taken as standard exponential"
                : "generalised Pareto above each station's " + model.study().tail() + " quantile, "
                        + model.snapshot()
                                .prior()
                                .map(prior -> "pooled toward a shape of " + TextTable.fixed(prior.mean(), 2))
                                .orElse("fitted separately");
    }
}
