package org.limitset.cli.synth;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.io.internal.study.EdgeList;
import org.limitset.io.internal.text.CsvOutput;
import org.limitset.io.internal.text.StagedOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The {@code synth} command. */
@Command(
        name = "synth",
        sortOptions = false,
        description = "Writes synthetic daily flows, or events, from a known model.",
        footer = "%nThe first line is a comment: read it with comment.char = \"#\" in R, or comment=\"#\" in pandas.")
public final class SynthCommand implements Callable<Integer> {
    private static final int DEFAULT_STATIONS = 10;
    private static final int DEGREES = 5;
    private static final double SCALE_PER_STATION = 10;

    @Spec
    private @Nullable CommandSpec spec;

    @ParentCommand
    private Supplier<Limitset> limitset;

    @Option(
            names = "--study",
            paramLabel = "FILE",
            description = "Simulate a study's graph and gauges at their fixed values. It needs --events.")
    private @Nullable Path study;

    @Option(
            names = "--answers-out",
            paramLabel = "FILE",
            description = "Where the true answers to that study's queries go.")
    private @Nullable Path answersOut;

    @Option(names = "--model", paramLabel = "NAME", description = "gaussian (default), student-t or logistic.")
    private String model = "gaussian";

    @Option(names = "--stations", paramLabel = "N", description = "Stations on a random tree (default: 10).")
    private @Nullable Integer stations;

    @Option(names = "--edges", paramLabel = "FILE", description = "Your own tree, as upstream,downstream rows.")
    private @Nullable Path edges;

    @Option(
            names = "--correlation",
            paramLabel = "LOW,HIGH",
            split = ",",
            hideParamSyntax = true,
            description = "Range of the edges' correlations, for gaussian and student-t (default: 0.75,0.97).")
    private double @Nullable [] correlation;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "For logistic: smaller is more dependent (default: 0.4).")
    private @Nullable Double gamma;

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "Write N independent events on standard exponential margins instead of daily flows.")
    private @Nullable Integer events;

    @Option(names = "--years", paramLabel = "N", description = "Years of daily flows from 1980 on (default: 44).")
    private @Nullable Integer years;

    @Option(
            names = "--scale",
            paramLabel = "STATION=FLOW",
            split = ",",
            description = "A station's ordinary storm flow (default: 10 for each station that drains through it).")
    private Map<String, Double> scale = new LinkedHashMap<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed of the tree and the data (default: 1, or the study's).")
    private long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the table goes (default: standard output).")
    private @Nullable Path out;

    @Option(names = "--edges-out", paramLabel = "FILE", description = "Where the tree goes, for a study's graph.")
    private @Nullable Path edgesOut;

    @Option(
            names = "--peaks-out",
            paramLabel = "FILE",
            description = "Where annual peaks go, for a study's data.peaks.")
    private @Nullable Path peaksOut;

    @Override
    public Integer call() throws IOException {
        if (study != null) {
            fromStudy(study);
            return 0;
        }
        require(answersOut == null, "--answers-out needs --study");
        RandomGenerator random = new Well19937c(seed);
        RiverTree tree = tree(random);
        Copula copula = copula(tree, random);
        SyntheticTable table = events == null ? flows(tree, copula, random) : events(events, tree, copula, random);
        String origin = String.format(Locale.ROOT, "the %s model of limitset synth (seed %d)", model, seed);
        require(out == null || !out.equals(edgesOut), "--out and --edges-out name one file; give each its own");
        List<Path> inputs = edges == null ? List.of() : List.of(edges);
        if (edgesOut != null) {
            StagedOutput.toFile(edgesOut, inputs, writer -> {
                try (CsvOutput csv = new CsvOutput(writer, List.of("upstream", "downstream"))) {
                    tree.edges().forEach(csv::row);
                }
                return tree;
            });
        }
        if (peaksOut != null) {
            require(events == null, "--peaks-out goes with daily flows; leave it or --events out");
            require(
                    !peaksOut.equals(out) && !peaksOut.equals(edgesOut),
                    "--peaks-out names the file of another output; give it its own");
            StagedOutput.toFile(peaksOut, inputs, writer -> {
                SyntheticPeaks.write(table.byName(), origin, random, writer);
                return table;
            });
        }
        write(table.byName(), origin, inputs);
        return 0;
    }

    private void fromStudy(Path file) throws IOException {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        for (String other : List.of(
                "--model",
                "--stations",
                "--edges",
                "--correlation",
                "--gamma",
                "--years",
                "--scale",
                "--edges-out",
                "--peaks-out")) {
            require(
                    !command.getParseResult().hasMatchedOption(other),
                    "--study gives the model and writes events, so leave out " + other);
        }
        if (events == null) {
            throw new InputException("--study needs the number of events, as in --events 3000");
        }
        require(out == null || !out.equals(answersOut), "--out and --answers-out name one file; give each its own");
        StudySynthesis synthesis = new StudySynthesis(limitset.get(), file);
        long used = command.getParseResult().hasMatchedOption("--seed") ? seed : synthesis.seed();
        write(
                synthesis.events(events, used),
                "a study's model, by limitset synth (seed " + used + ")",
                synthesis.inputs());
        if (answersOut != null) {
            StagedOutput.toFile(answersOut, synthesis.inputs(), synthesis::writeAnswers);
        }
        if (out != null) {
            synthesis.answers().forEach(command.getOut()::println);
        }
    }

    private void write(SyntheticTable table, String origin, List<Path> inputs) throws IOException {
        if (out == null) {
            table.write(origin, Objects.requireNonNull(spec).commandLine().getOut());
        } else {
            StagedOutput.toFile(out, inputs, writer -> {
                table.write(origin, writer);
                return table;
            });
        }
    }

    private RiverTree tree(RandomGenerator random) {
        if (edges == null) {
            return RiverTree.random(
                    count("--stations", stations == null ? DEFAULT_STATIONS : stations, 2, 5000), random);
        }
        require(stations == null, "--edges names the stations, so leave out --stations");
        return RiverTree.of(EdgeList.read(edges, List.of()));
    }

    private Copula copula(RiverTree tree, RandomGenerator random) {
        return switch (model) {
            case "gaussian" -> markovTree(tree, Double.POSITIVE_INFINITY, random);
            case "student-t" -> markovTree(tree, DEGREES, random);
            case "logistic" -> {
                require(correlation == null, "the logistic model has no --correlation; use --gamma");
                require(gamma == null || (gamma > 0 && gamma <= 1), "--gamma must be above 0 and at most 1");
                yield new LogisticCopula(tree.size(), gamma == null ? 0.4 : gamma);
            }
            default -> throw InputException.unknown("model", model, List.of("gaussian", "student-t", "logistic"));
        };
    }

    private Copula markovTree(RiverTree tree, double degrees, RandomGenerator random) {
        require(gamma == null, "--gamma belongs to --model logistic; use --correlation");
        double[] range = correlation == null ? new double[] {0.75, 0.97} : correlation;
        double high = range[range.length - 1];
        require(
                range.length <= 2 && range[0] >= 0 && range[0] <= high && high < 1,
                "--correlation must be one value or LOW,HIGH, from 0 to below 1, such as 0.75,0.97");
        return MarkovTree.random(tree, degrees, range[0], high, random);
    }

    private SyntheticTable events(int count, RiverTree tree, Copula copula, RandomGenerator random) {
        require(
                years == null && scale.isEmpty(),
                "--years and --scale are for daily flows; leave them or --events out");
        count("--events", count, 1, Integer.MAX_VALUE);
        return new SyntheticTable(
                "events on standard exponential margins",
                tree.stations(),
                List.of(),
                count,
                7,
                i -> copula.draw(random));
    }

    private SyntheticTable flows(RiverTree tree, Copula copula, RandomGenerator random) {
        int span = count("--years", years == null ? 44 : years, 1, Math.min(5000, 100_000 / tree.size()));
        double[] scales = Arrays.stream(tree.catchments())
                .mapToDouble(catchment -> SCALE_PER_STATION * catchment)
                .toArray();
        scale.forEach((station, flow) -> {
            if (!tree.stations().contains(station)) {
                throw InputException.unknown("station", station, tree.stations())
                        .at("--scale");
            }
            require(flow >= 1e-6 && flow <= 1e9, "--scale must be from 1e-6 to 1e9, not " + flow);
            scales[tree.stations().indexOf(station)] = flow;
        });
        LocalDate first = LocalDate.of(1980, 1, 1);
        List<LocalDate> days = first.datesUntil(first.plusYears(span)).toList();
        double[][] flows = DailyFlows.simulate(tree, copula, scales, days, random);
        return new SyntheticTable(
                "daily flows",
                tree.stations(),
                days,
                days.size(),
                3,
                day -> Arrays.stream(flows).mapToDouble(column -> column[day]).toArray());
    }

    private static int count(String option, int value, int least, int most) {
        require(value >= least && value <= most, option + " must be from " + least + " to " + most + ", not " + value);
        return value;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }
}
