package org.limitset.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.cli.output.EventSetText;
import org.limitset.cli.output.SimulatedValues;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Model;
import org.limitset.engine.Simulation;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Scenario;
import org.limitset.engine.study.Study;
import org.limitset.io.OasisFiles;
import org.limitset.io.internal.questions.Scenarios;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.text.EventWriter;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.StagedOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code simulate} command. */
@Command(
        name = "simulate",
        description = "Simulates tail events, scenarios or whole years of events from a saved model.")
final class SimulateCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(names = "--points", paramLabel = "N", description = "Simulate N events beyond the threshold.")
    private @Nullable Long points;

    @Option(
            names = "--given",
            paramLabel = "LEVELS",
            description = "With --points: events in which these levels are exceeded, as in a=100y,b=650.")
    private List<String> given = new ArrayList<>();

    @Option(
            names = "--k",
            paramLabel = "K",
            description =
                    "With --points: beyond K times the threshold (default: 1). 'auto' takes the largest K that suits all the study's queries.")
    private @Nullable String k;

    @Option(
            names = "--scale",
            paramLabel = "SCALE",
            description =
                    "original (default) for flows; years for each station's return period; or, with --points, exponential.")
    private Scale scale = Scale.ORIGINAL;

    @Option(
            names = "--years",
            paramLabel = "N",
            description = "Simulate N years of events, and count the study's queries.")
    private @Nullable Long years;

    @Option(
            names = "--above",
            paramLabel = "LEVEL",
            description = "With --years: write only the events in which some station is above a level, such as 2y.")
    private @Nullable String above;

    @Option(names = "--dates", description = "With --years: give each event a month and a day, in its season.")
    private boolean dates;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description =
                    "With --years: table (default), or oasis for a folder of the Oasis Loss Modelling Framework's files.")
    private Layout layout = Layout.TABLE;

    @Option(
            names = "--map-years",
            paramLabel = "YEARS",
            split = ",",
            description =
                    "With --layout oasis: the return periods of your flood maps (default: 2,5,10,20,50,100,200,500,1000).")
    private @Nullable List<Integer> mapYears;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where the events go, as CSV; compressed if it ends in .gz. A folder for --layout oasis.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    @Mixin
    private SavedModel saved = new SavedModel();

    /** What the values are. */
    enum Scale {
        ORIGINAL,
        EXPONENTIAL,
        YEARS
    }

    /** How events are written. */
    enum Layout {
        TABLE,
        OASIS
    }

    @Override
    public void run() {
        checkFlags();
        Map<String, Level> condition =
                LevelList.addTo(Query.named(""), "--given", given, Query::given).given();
        Optional<Level> floor = Optional.ofNullable(above).map(level -> LevelList.level("--above", level));
        Model model = saved.open(main);
        Simulation flows = model.simulation(model.study().seed());
        Simulation simulation = scale == Scale.YEARS ? flows.asReturnPeriods() : flows;
        if (years != null) {
            years(model, floor.map(simulation::above).orElse(simulation), years);
        } else if (condition.isEmpty()) {
            points(model, simulation, Objects.requireNonNull(points));
        } else {
            scenario(model, simulation, new Scenario("--given", condition), Objects.requireNonNull(points));
        }
        main.warn(model.warnings());
    }

    private void checkFlags() {
        if ((points == null) == (years == null)) {
            throw new InputException("give either --points N or --years N");
        }
        if (years != null && (k != null || scale == Scale.EXPONENTIAL || !given.isEmpty())) {
            throw new InputException("--given, --k and --scale exponential go with --points, not --years");
        }
        if (points != null && above != null) {
            throw new InputException("--above goes with --years; with --points, use --given");
        }
        if (k != null && !given.isEmpty()) {
            throw new InputException("--given says where the events lie, so it takes no --k");
        }
        if (points != null && out == null) {
            throw new InputException("--points needs --out FILE to write the events to");
        }
        if (points != null && (dates || layout == Layout.OASIS)) {
            throw new InputException("--dates and --layout go with --years, not --points");
        }
        if (layout == Layout.OASIS && out == null) {
            throw new InputException("--layout oasis needs --out FOLDER to write the files to");
        }
        if (layout != Layout.OASIS && mapYears != null) {
            throw new InputException("--map-years goes with --layout oasis");
        }
    }

    private void scenario(Model model, Simulation simulation, Scenario scenario, long count) {
        double probability = points(simulation, (shown, csv) -> shown.given(scenario, count, scale(), csv::row));
        Results summary = Results.of(model, List.of(new Ask<>(new Scenarios(), List.of(scenario))), 0, Watcher.NONE);
        ObjectNode fields = Json.object().put("points", count).put("probability", probability);
        fields.setAll(summary.json().withObject("/scenarios/0").<ObjectNode>without("name"));
        print(
                model,
                fields,
                String.format(Locale.ROOT, "%,d equally likely events are in %s, ", count, out)
                        + Summary.of(summary.sections().get(0), Optional.of("with --json")));
    }

    private void points(Model model, Simulation simulation, long count) {
        double factor = factor(model, simulation);
        double mass = points(simulation, (shown, csv) -> shown.points(count, factor, scale(), csv::row));
        print(
                model,
                Json.object().put("points", count).put("k", factor).put("probability", mass),
                String.format(
                        Locale.ROOT,
                        "%,d simulated events beyond %s times the threshold are in %s%nAn event lies there with probability %.4g%n",
                        count,
                        factor,
                        out,
                        mass));
    }

    private void years(Model model, Simulation simulation, long count) {
        List<Query> queries = model.study().queries();
        EventSet set = showing(count, simulation, shown -> years(shown, count, queries));
        EventSetText text = new EventSetText(set, model);
        print(model, text.json(), text.summary(Optional.ofNullable(above)));
        main.warn(text.warnings());
    }

    private EventSet years(Simulation simulation, long count, List<Query> queries) {
        if (out == null) {
            return simulation.years(count, queries);
        }
        if (layout == Layout.OASIS) {
            try {
                return OasisFiles.write(
                        simulation, count, queries, Objects.requireNonNullElse(mapYears, OasisFiles.MAP_YEARS), out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (!dates) {
            return written(simulation, List.of("year", "event"), csv -> simulation.years(count, queries, csv::row));
        }
        return written(
                simulation,
                List.of("year", "event", "month", "day"),
                csv -> simulation.datedYears(count, queries, (year, event, date, values) -> {
                    csv.cell(year).cell(event);
                    csv.cell(date.getMonthValue()).cell(date.getDayOfMonth()).row(values);
                }));
    }

    private double points(Simulation simulation, BiFunction<Simulation, EventWriter, Double> simulate) {
        return showing(
                Objects.requireNonNull(points),
                simulation,
                shown -> written(shown, List.of(), csv -> simulate.apply(shown, csv)));
    }

    private void print(Model model, ObjectNode fields, String text) {
        SimulatedValues values = new SimulatedValues(model);
        main.out().print(json ? Json.text(values.addTo(fields)) : text + values.text());
    }

    /** Runs a simulation that shows its progress. */
    private <T> T showing(long count, Simulation simulation, Function<Simulation, T> run) {
        return new Progress(main.err())
                .watchShares(
                        "simulating",
                        share -> run.apply(simulation.reporting(done -> share.accept((double) done / count))));
    }

    private Study.Scale scale() {
        return scale == Scale.EXPONENTIAL ? Study.Scale.EXPONENTIAL : Study.Scale.ORIGINAL;
    }

    private double factor(Model model, Simulation simulation) {
        if ("auto".equals(k)) {
            return model.study().queries().stream()
                    .mapToDouble(simulation::automaticK)
                    .min()
                    .orElseThrow(() -> new InputException(
                            "--k auto needs a query, and the model's study has none; give a number"));
        }
        try {
            return k == null ? 1 : Double.parseDouble(k);
        } catch (NumberFormatException e) {
            throw new InputException("--k must be a number or 'auto', not '" + k + "'", e);
        }
    }

    private <T> T written(Simulation simulation, List<String> before, Function<EventWriter, T> simulate) {
        if (dates && simulation.stations().stream().anyMatch(List.of("month", "day")::contains)) {
            throw new InputException("--dates adds the columns month and day, and a station has one of those names");
        }
        List<String> headings =
                Stream.concat(before.stream(), simulation.stations().stream()).toList();
        try {
            return StagedOutput.toBytes(Objects.requireNonNull(out), List.of(saved.path()), bytes -> {
                try (EventWriter csv = new EventWriter(bytes, headings, simulation.keepsEveryDigit())) {
                    return simulate.apply(csv);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
