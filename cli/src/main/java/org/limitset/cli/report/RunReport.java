package org.limitset.cli.report;

import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Keys;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.study.Locations;

/** The report of a run. Its public methods are what its templates show. */
public final class RunReport {
    public static final String NAME = "report.html";

    /** The results that describe the model, and so are shown among its checks. */
    private static final List<String> OF_MODEL = List.of("fit", "margins", "trend");

    private final Outcome outcome;
    private final Model model;
    private final List<Table> tables;
    private final List<Locations.Place> places;
    private final Map<String, String> names;
    private final Origin origin;
    private final Caveats caveats;
    private final Map<String, List<Shown>> shown = new HashMap<>();

    /** Takes the outcome, all the tables of its model's diagnostics, and the places of any of its stations. */
    public RunReport(Outcome outcome, List<Table> checks, List<Locations.Place> places) {
        this.outcome = outcome;
        this.model = outcome.model();
        this.tables = Stream.concat(outcome.results().tables().stream(), checks.stream())
                .toList();
        Set<String> stations = Set.copyOf(model.events().stations());
        this.places = places.stream()
                .filter(place -> stations.contains(place.station()))
                .toList();
        this.names = places.stream()
                .filter(place -> !place.label().isEmpty())
                .collect(Collectors.toMap(Locations.Place::station, Locations.Place::label));
        this.origin = new Origin(outcome.provenance());
        this.caveats = new Caveats(outcome, origin::withoutFolders);
    }

    public void write(Writer writer) {
        Page.write("run.jte", this, writer);
    }

    public String title() {
        List<String> stations = model.events().stations();
        return model.study()
                .find(Keys.TITLE)
                .orElse(
                        stations.size() == 1
                                ? "Flood levels: " + inSentence(stations.get(0))
                                : model.isJoint() ? "Joint flood probabilities" : "Flood levels");
    }

    /** Returns the extent of the data, in a few words. */
    public String extent() {
        Events events = model.events();
        boolean byYear = events.flows().dates().isEmpty()
                || events.stations().stream()
                        .map(Unit.at(model))
                        .anyMatch(unit -> unit.of().equals("peak"));
        IntSummaryStatistics years = IntStream.concat(
                        Arrays.stream(table("floods-by-year").numbers("year"))
                                .filter(any -> byYear)
                                .mapToInt(year -> (int) year),
                        events.flows().dates().stream().mapToInt(LocalDate::getYear))
                .summaryStatistics();
        return Words.counted(events.stations().size(), "station") + ", "
                + (years.getCount() == 0
                        ? Words.counted(events.flows().rows(), "undated event")
                        : "with records from " + years.getMin() + " to " + years.getMax())
                + (conditions().isEmpty() ? "" : "; answers for " + conditions());
    }

    /** Returns the conditions that answers are for, or nothing if all years are taken alike. */
    public String conditions() {
        return model.change().conditions();
    }

    public Origin origin() {
        return origin;
    }

    public Overview overview() {
        return new Overview(this, outcome.results());
    }

    public Caveats caveats() {
        return caveats;
    }

    public String figures() {
        return Page.embedded(RunPlots.json(outcome, tables, places));
    }

    /** Returns the names of the results that answer the study's questions, and have something to show. */
    public List<String> results() {
        return outcome.results().byName().keySet().stream()
                .filter(name -> !OF_MODEL.contains(name) && !shown(name).isEmpty())
                .toList();
    }

    public Result result(String name) {
        return outcome.results().get(name);
    }

    /** Returns the parts of a result, or none if it was not asked for. */
    public List<Shown> shown(String name) {
        return shown.computeIfAbsent(
                name,
                key -> Stream.ofNullable(outcome.results().byName().get(name))
                        .map(result -> result.display().apply(this::inSentence))
                        .flatMap(List::stream)
                        .map(section -> Shown.of(section, together(name), this::label, caveats))
                        .toList());
    }

    /** A section that names no station is about all together, unless its rows stand alone. */
    private List<String> together(String result) {
        return OF_MODEL.contains(result) || result.endsWith("-levels")
                ? List.of()
                : model.events().stations();
    }

    /** Returns the design that a section of the design floods belongs to; each has one that is no detail. */
    public Design designAt(int section) {
        long opened = shown("designs").stream()
                .limit(section + 1L)
                .filter(each -> !each.section().detail())
                .count();
        return model.study().designs().get((int) opened - 1);
    }

    /** Returns whether the model offers a table, with rows in it. */
    public boolean has(String table) {
        return !table(table).rows().isEmpty();
    }

    /** Returns what a reader of a table must know under this model, or nothing. */
    public String note(String table) {
        return model.diagnostics().notes().getOrDefault(table, "");
    }

    public boolean hasCurve(Design design) {
        return !table("designs")
                .where("name", design.name())
                .where("point", "1")
                .rows()
                .isEmpty();
    }

    public boolean hasLimitSet(List<String> pair) {
        return table("limit-sets").rows().stream().anyMatch(row -> pair.containsAll(row.subList(0, 2)));
    }

    public boolean bootstrapped() {
        return outcome.results().replicates().isPresent();
    }

    /** Returns whether a result has figures whose replicates are worth a histogram. */
    public boolean hasDraws(String result) {
        return !Histogram.plotted(outcome.results(), result).isEmpty();
    }

    public boolean matched() {
        return has("hydrograph") && model.study().events().window() > 0;
    }

    /** Returns whether the model was fitted at more than one τ. */
    public boolean swept() {
        return table("across-tau").where("quantity", "fit").groups("tau").size() > 1;
    }

    public List<String> sweepRemarks() {
        return SweepText.remarks(table("across-tau"));
    }

    public long seed() {
        return model.study().seed();
    }

    Frame table(String name) {
        return Frame.named(tables, name);
    }

    /** A bare number would be taken for a flow. */
    String inSentence(String station) {
        return label(station).matches("\\d+") ? "station " + station : label(station);
    }

    String label(String station) {
        return names.containsKey(station) ? names.get(station) + " (" + station + ")" : station;
    }
}
