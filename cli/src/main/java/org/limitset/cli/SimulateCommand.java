package org.limitset.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.cli.output.EventSetText;
import org.limitset.engine.Model;
import org.limitset.engine.Simulation;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.text.CsvOutput;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.StagedOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The {@code simulate} command. */
@Command(name = "simulate", description = "Simulates tail events, or whole years of events, from a saved model.")
final class SimulateCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "MODEL", description = "A model.json, or the folder that holds it.")
    private Path modelFile;

    @Option(names = "--points", paramLabel = "N", description = "Simulate N events beyond the threshold.")
    private @Nullable Long points;

    @Option(
            names = "--k",
            paramLabel = "K",
            description =
                    "With --points: beyond K times the threshold (default: 1). 'auto' takes the largest K that suits all the study's queries.")
    private @Nullable String k;

    @Option(names = "--scale", paramLabel = "SCALE", description = "With --points: original (default) or exponential.")
    private Study.@Nullable Scale scale;

    @Option(
            names = "--years",
            paramLabel = "N",
            description = "Simulate N years of events, and count the study's queries.")
    private @Nullable Long years;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the events go, as CSV.")
    private @Nullable Path out;

    @Option(names = "--seed", paramLabel = "N", description = "The seed, instead of the study's.")
    private @Nullable Long seed;

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if ((points == null) == (years == null)) {
            throw new InputException("give either --points N or --years N");
        }
        if (years != null && (k != null || scale != null)) {
            throw new InputException("--k and --scale go with --points, not --years");
        }
        if (points != null && out == null) {
            throw new InputException("--points needs --out FILE to write the events to");
        }
        Model model =
                ModelJson.read(modelFile, main.limitset(), Optional.empty(), warning -> main.warn(List.of(warning)));
        Simulation simulation =
                model.simulation(Objects.requireNonNullElse(seed, model.study().seed()));
        if (points != null) {
            points(model, simulation, points);
        } else if (years != null) {
            years(model, simulation, years);
        }
        main.warn(model.warnings());
        return 0;
    }

    private void points(Model model, Simulation simulation, long count) throws IOException {
        double factor = factor(model, simulation);
        double mass = written(
                model.events().stations(),
                csv -> simulation.points(
                        count,
                        factor,
                        Objects.requireNonNullElse(scale, Study.Scale.ORIGINAL),
                        point -> csv.row(List.of(), point)));
        main.out()
                .print(
                        json
                                ? Json.text(Json.object()
                                        .put("points", count)
                                        .put("k", factor)
                                        .put("probability", mass))
                                : String.format(
                                        Locale.ROOT,
                                        "%,d simulated events beyond %s times the threshold are in %s%nAn event lies there with probability %.4g%n",
                                        count,
                                        factor,
                                        out,
                                        mass));
    }

    private void years(Model model, Simulation simulation, long count) throws IOException {
        List<Query> queries = model.study().queries();
        EventSet set = out == null
                ? simulation.years(count, queries)
                : written(
                        Stream.concat(Stream.of("year", "event"), model.events().stations().stream())
                                .toList(),
                        csv -> simulation.years(
                                count, queries, (year, event, flows) -> csv.row(List.of(year, event), flows)));
        main.out().print(json ? Json.text(EventSetText.json(set)) : EventSetText.summary(set));
        main.warn(EventSetText.warnings(
                set, queries.stream().map(model::probability).toList()));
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

    private <T> T written(List<String> headings, Function<CsvOutput, T> simulate) throws IOException {
        return StagedOutput.toFile(Objects.requireNonNull(out), List.of(ModelJson.locate(modelFile)), writer -> {
            try (CsvOutput csv = new CsvOutput(writer, headings)) {
                return simulate.apply(csv);
            }
        });
    }
}
