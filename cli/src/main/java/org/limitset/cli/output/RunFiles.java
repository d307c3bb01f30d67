package org.limitset.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.limitset.api.Flows;
import org.limitset.cli.report.RunReport;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.EstimateFiles;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.text.StagedOutput;

/** Writes every file of a run. */
public final class RunFiles {
    /** Tables that not every run writes, so that an earlier run's would pass for this one's. */
    private static final List<String> OPTIONAL =
            List.of(("radial-fit limit-sets simulated-sample graph-edges contours edge-fit pair-chi "
                            + "stations-in-flood daily-sample seasons hydrograph dependence largest-events")
                    .split(" "));

    /** With more values in its events, a model and its report are not held in memory together. */
    private static final long MOST_VALUES_AT_ONCE = 5_000_000;

    private interface Writing {
        void run() throws IOException;
    }

    private RunFiles() {}

    /** Takes whether to refit at every level τ, and who shows the progress of that. */
    public static void write(
            Outcome outcome, List<Locations.Place> places, boolean acrossTau, Watcher watcher, StagedOutput output)
            throws IOException {
        Diagnostics.Refits refits = acrossTau ? Diagnostics.Refits.ALL : Diagnostics.Refits.ROUTINE;
        for (String name : OPTIONAL) {
            output.retire(name + ".csv");
        }
        Flows events = outcome.model().events().flows();
        boolean huge = (long) events.rows() * events.stations().size() > MOST_VALUES_AT_ONCE;
        if (huge) {
            EstimateFiles.write(outcome, output);
        }
        List<Table> checks = checks(outcome, places, refits, watcher);
        together(
                outcome.model(),
                () -> {
                    if (!huge) {
                        EstimateFiles.write(outcome, output);
                    }
                },
                () -> {
                    try (Writer writer = output.open(RunReport.NAME)) {
                        new RunReport(outcome, checks, places).write(writer);
                    }
                },
                () -> {
                    for (Table table : checks) {
                        output.write(table);
                    }
                });
    }

    /** Runs some writing on the model's threads. All of it ends before a failure is thrown, so that none is left behind. */
    private static void together(Model model, Writing... jobs) throws IOException {
        List<Function<Model, Optional<Exception>>> attempts = Arrays.stream(jobs)
                .<Function<Model, Optional<Exception>>>map(job -> any -> {
                    try {
                        job.run();
                        return Optional.empty();
                    } catch (IOException | RuntimeException e) {
                        return Optional.of(e);
                    }
                })
                .toList();
        for (Optional<Exception> failure : model.answers(attempts, () -> {})) {
            if (failure.isPresent()) {
                if (failure.get() instanceof IOException e) {
                    throw e;
                }
                throw (RuntimeException) failure.get();
            }
        }
    }

    /** Writes the report, and returns the checks of the fit that it plots. */
    public static List<Table> report(Outcome outcome, List<Locations.Place> places, Writer writer) {
        List<Table> checks = checks(outcome, places, Diagnostics.Refits.ROUTINE, Watcher.NONE);
        new RunReport(outcome, checks, places).write(writer);
        return checks;
    }

    private static List<Table> checks(
            Outcome outcome, List<Locations.Place> places, Diagnostics.Refits refits, Watcher watcher) {
        Diagnostics diagnostics = outcome.model().diagnostics();
        Set<String> stations = Set.copyOf(outcome.model().events().stations());
        List<Table> checks = new ArrayList<>(diagnostics.ofFit());
        checks.addAll(diagnostics.ofEvents(outcome.flows()));
        checks.add(watcher.watchShares("across tau", done -> diagnostics.acrossTau(refits, done)));
        if (outcome.model().isJoint() && places.stream().anyMatch(place -> stations.contains(place.station()))) {
            checks.addAll(diagnostics.forMap());
        }
        return checks;
    }
}
