package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.limitset.engine.Model;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;

/** The summary with which a report opens: the main figures, and what anyone who uses them must know. */
public final class Overview {
    /** Of each kind of figure, and of the warnings. */
    private static final int MOST = 6;

    private final RunReport report;
    private final Model model;
    private final List<List<Finding>> byResult;

    Overview(RunReport report, Results results) {
        this.report = report;
        this.model = results.model();
        this.byResult = results.byName().values().stream()
                .map(result -> result.summary(report::inSentence))
                .toList();
    }

    /** Returns the first few of each result. */
    public List<Finding> findings() {
        return byResult.stream().flatMap(own -> own.stream().limit(MOST)).toList();
    }

    /** Returns the warnings that touch one. */
    public List<Caveats.Caveat> doubts(Finding finding) {
        Caveats caveats = report.caveats();
        if (!finding.stations().isEmpty()) {
            return caveats.touching(finding.stations(), finding.warnings());
        }
        if (finding.figures().get(0).station().isEmpty()) {
            return caveats.ofNetwork(model.events().stations(), finding.warnings());
        }
        return finding.figures().stream()
                .flatMap(value -> caveats.touching(List.of(value.station()), finding.warnings()).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Caveats.Caveat::number))
                .toList();
    }

    /** Returns what to call a station at the start of a line. */
    public String label(String station) {
        return report.inSentence(station).replaceFirst("^station (?=\\d+$)", "Station ");
    }

    /** Returns what the findings leave to the sections below, or nothing. */
    public String omitted() {
        int more = byResult.stream()
                .mapToInt(own -> Math.max(0, own.size() - MOST))
                .sum();
        return more == 0 ? "" : "The sections below have " + Words.counted(more, "more result") + " of these kinds.";
    }

    /** Returns what holds for every figure. */
    public List<String> limits() {
        List<String> limits = new ArrayList<>();
        List<Unit> units =
                model.events().stations().stream().map(Unit.at(model)).toList();
        long daily = units.stream().filter(unit -> unit.of().equals("daily")).count();
        if (daily > 0) {
            limits.add((daily == units.size() ? "All flows" : "The flows at " + Words.counted((int) daily, "station"))
                    + " are daily means. A flood’s peak is higher, and on a small or steep river much higher.");
        }
        if (!model.margins().isEmpty()
                && units.stream().anyMatch(unit -> unit.name().isEmpty())) {
            limits.add("Where no unit is shown, the data state none, and flows are in the data’s own.");
        }
        limits.add(
                report.bootstrapped()
                        ? "Brackets hold 95% intervals. They allow for the shortness of the record, but not for errors in the measured flows or in the form of the model."
                        : "Every figure is an uncertain estimate. No intervals were asked for; a bootstrap adds them.");
        if (!model.margins().isEmpty()) {
            limits.add("Floods rarer than the record is long are extrapolated from it.");
            limits.add(
                    report.conditions().isEmpty()
                            ? "The figures take all years of the record alike, and allow for no change in climate or in the rivers."
                            : "The figures hold under these conditions only: " + report.conditions() + ".");
        }
        return limits;
    }

    /** Returns the few warnings that matter most. */
    public List<Caveats.Caveat> warnings() {
        int all = report.caveats().all().size();
        return report.caveats().ranked().limit(all <= MOST + 1 ? all : MOST).toList();
    }
}
