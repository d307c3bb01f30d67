package org.limitset.cli.report;

import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Keyword;

/** The report of a run. Its public methods are what its templates show. */
public final class RunReport {
    public static final String NAME = "report.html";

    private final Outcome outcome;
    private final Model model;
    private final List<Table> tables;
    private final Origin origin;

    /** Takes the outcome, and all the tables of its model's diagnostics. */
    public RunReport(Outcome outcome, List<Table> tables) {
        this.outcome = outcome;
        this.model = outcome.model();
        this.tables = tables;
        this.origin = new Origin(outcome.provenance());
    }

    public void write(Writer writer) {
        Page.write("run.jte", this, writer);
    }

    public Origin origin() {
        return origin;
    }

    public String figures() {
        return Page.embedded(RunPlots.json(outcome, tables));
    }

    public List<PlainAnswer> answers() {
        return outcome.findings().stream().map(PlainAnswer::new).toList();
    }

    public List<String> warnings() {
        return outcome.warnings().stream().map(origin::withoutFolders).toList();
    }

    public boolean bootstrapped() {
        return outcome.bootstrap().isPresent();
    }

    public boolean dated() {
        return !model.events().flows().dates().isEmpty();
    }

    public boolean matched() {
        return dated() && model.study().events().window() > 0;
    }

    public boolean hasChi() {
        return !model.chi().isEmpty();
    }

    public boolean hasMargins() {
        return !model.margins().isEmpty();
    }

    /** Returns whether χ curves may come from a fit to their own stations, and not to the whole network. */
    public boolean focused() {
        return model.study().estimator() != Study.Estimator.JOINT;
    }

    /** Returns the extent of the data, in a few words. */
    public String extent() {
        Events events = model.events();
        List<LocalDate> dates = events.flows().dates();
        return count(events.flows().rows()) + " events at "
                + count(events.stations().size()) + " stations"
                + (dated()
                        ? ", " + dates.get(0).getYear() + " to "
                                + dates.get(dates.size() - 1).getYear()
                        : "");
    }

    /** Returns how the model was made, step by step. */
    public Map<String, String> steps() {
        Events events = model.events();
        GaugeFit fit = model.fit();
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put(
                "Events",
                count(events.flows().rows()) + ", from " + count(events.completeRows()) + " complete rows of "
                        + count(events.rows())
                        + (matched() ? "; window ±" + model.study().events().window() + " days" : "")
                        + (events.removedByBalance() > 0
                                ? "; " + count(events.removedByBalance()) + " dropped for balance"
                                : "")
                        + (Double.isNaN(events.eventsPerYear())
                                ? ""
                                : "; " + Words.number(events.eventsPerYear()) + " a year"));
        steps.put(
                "Margins",
                hasMargins()
                        ? "generalised Pareto above each station’s "
                                + model.study().tail() + " quantile"
                        : "taken as standard exponential");
        steps.put(
                "Threshold",
                fit.threshold() + " at τ = " + model.study().tau() + ", leaving " + count(fit.exceedances())
                        + " exceedances ("
                        + TextTable.fixed(
                                100.0 * fit.exceedances() / events.flows().rows(), 1) + "% of events)");
        steps.put(
                "Fit",
                Keyword.of(fit.method()) + ", converged; " + count(fit.freeParameters())
                        + (fit.freeParameters() == 1 ? " parameter" : " parameters") + ", negative log-likelihood "
                        + TextTable.fixed(fit.nll(), 2) + ", AIC "
                        + TextTable.fixed(fit.aic(), 2));
        List<List<String>> groups = model.jointExtremes();
        steps.put(
                "Extreme together",
                groups.isEmpty()
                        ? "no stations, in the limit of this gauge"
                        : groups.stream().map(group -> String.join(" ", group)).collect(Collectors.joining("; ")));
        outcome.bootstrap()
                .ifPresent(bootstrap -> steps.put(
                        "Bootstrap",
                        count(bootstrap.replicates()) + " replicates in blocks of "
                                + model.study().bootstrap().block() + " events, refitting "
                                + (model.study().bootstrap().refit() == BootstrapPlan.Refit.ALL
                                        ? "everything"
                                        : "the dependence but not the margins")
                                + "; " + count(bootstrap.failures().size()) + " failed"));
        steps.put("Seed", Long.toString(model.study().seed()));
        return steps;
    }

    public TextTable parameters() {
        List<List<String>> rows = new ArrayList<>(List.of(parameter(
                "all", "", "shape a", outcome.shape(), model.study().shape().isPresent() ? "fixed" : "")));
        for (int c = 0; c < model.fit().cliques().size(); c++) {
            CliqueFit clique = model.fit().cliques().get(c);
            int first = rows.size();
            outcome.parameters(c)
                    .forEach((name, figure) -> rows.add(parameter(
                            rows.size() == first ? String.join(" ", clique.stations()) : "",
                            rows.size() == first ? clique.gauge().toString() : "",
                            name,
                            figure,
                            clique.fixed().contains(name)
                                    ? "fixed"
                                    : clique.unidentified().contains(name) ? "not identified" : "")));
        }
        return new TextTable(
                List.of("Stations", "Gauge", "Parameter", "Estimate", bootstrapped() ? "90% interval" : "", ""),
                "lllrrl",
                rows);
    }

    public TextTable margins() {
        List<Flows.Station> stations = model.events().flows().stations();
        return new TextTable(
                List.of("Station", "Unit", "Tail begins at", "Scale σ", "Shape ξ", "Events in tail"),
                "llrrrr",
                IntStream.range(0, model.margins().size())
                        .mapToObj(j -> {
                            MarginFit margin = model.margins().get(j);
                            return List.of(
                                    margin.station(),
                                    stations.get(j).unit().isEmpty()
                                            ? "not stated"
                                            : stations.get(j).unit(),
                                    Words.number(margin.threshold()),
                                    Words.number(margin.scale()),
                                    TextTable.fixed(margin.shape(), 3),
                                    count(margin.tailCount()));
                        })
                        .toList());
    }

    public List<String> sweepRemarks() {
        return SweepText.remarks(Frame.named(tables, "across-tau"));
    }

    private static List<String> parameter(String stations, String gauge, String name, Figure figure, String note) {
        return List.of(
                stations,
                gauge,
                name,
                TextTable.fixed(figure.estimate(), 3),
                Double.isNaN(figure.lower()) || note.equals("fixed")
                        ? ""
                        : TextTable.fixed(figure.lower(), 3) + " to " + TextTable.fixed(figure.upper(), 3),
                note);
    }

    private static String count(int count) {
        return TextTable.fixed(count, 0);
    }
}
