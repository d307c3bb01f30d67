package org.limitset.cli.report;

import java.io.Writer;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.ResultTables;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.study.Locations;

/** The report of a run. Its public methods are what its templates show. */
public final class RunReport {
    public static final String NAME = "report.html";

    private final Outcome outcome;
    private final Model model;
    private final List<Table> tables;
    private final List<Locations.Place> places;
    private final Origin origin;

    /** Takes the outcome, all the tables of its model's diagnostics, and the places of any stations to map. */
    public RunReport(Outcome outcome, List<Table> tables, List<Locations.Place> places) {
        this.places = places;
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
        return Page.embedded(RunPlots.json(
                outcome,
                Stream.concat(ResultTables.of(outcome).stream(), tables.stream())
                        .toList(),
                places));
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Returns whether the model offers a table, with rows in it. */
    public boolean has(String table) {
        return !Frame.named(tables, table).rows().isEmpty();
    }

    /** Returns what a reader of a table must know under this model, or nothing. */
    public String note(String table) {
        return model.diagnostics().notes().getOrDefault(table, "");
    }

    /** Returns whether any stations are joined. */
    public boolean joint() {
        return !model.fit().cliques().isEmpty();
    }

    public boolean hasParameterDraws() {
        return model.fit().cliques().stream()
                .anyMatch(clique ->
                        !clique.fixed().containsAll(clique.parameters().keySet()));
    }

    public boolean mapped() {
        return has("largest-events");
    }

    public boolean hasLimitSet(List<String> pair) {
        return Frame.named(tables, "limit-sets").rows().stream().anyMatch(row -> pair.containsAll(row.subList(0, 2)));
    }

    public String intervals() {
        return bootstrapped() ? " Brackets hold 95% intervals." : "";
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

    /** Returns the extent of the data, in a few words. */
    public String extent() {
        Events events = model.events();
        List<LocalDate> dates = events.flows().dates();
        return FitSteps.count(events.flows().rows()) + " events at "
                + FitSteps.stations(events)
                + (dated()
                        ? ", " + dates.get(0).getYear() + " to "
                                + dates.get(dates.size() - 1).getYear()
                        : "");
    }

    /** Returns how the model was made, step by step. */
    public Map<String, String> steps() {
        Map<String, String> steps = new LinkedHashMap<>(FitSteps.of(outcome));
        String together = FitSteps.jointExtremes(model);
        if (joint()) {
            steps.put("Extreme together", together.isEmpty() ? "no stations, in the limit of this gauge" : together);
        }
        steps.put("Seed", Long.toString(model.study().seed()));
        return steps;
    }

    public TextTable parameters() {
        return FitSteps.parameters(outcome);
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
                                    FitSteps.count(margin.tailCount()));
                        })
                        .toList());
    }

    /** Returns whether the model was fitted at more than one τ. */
    public boolean swept() {
        return Frame.named(tables, "across-tau")
                        .where("quantity", "fit")
                        .groups("tau")
                        .size()
                > 1;
    }

    public List<String> sweepRemarks() {
        return SweepText.remarks(Frame.named(tables, "across-tau"));
    }
}
