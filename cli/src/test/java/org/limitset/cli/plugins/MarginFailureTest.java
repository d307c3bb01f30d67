package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Flows;
import org.limitset.api.MarginFamily;
import org.limitset.api.Peaks;
import org.limitset.cli.Cli;
import org.limitset.engine.Limitset;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/** What a user is told about a faulty margin. Each family looks itself up, as a library would, in every call. */
class MarginFailureTest {
    private static final String FAMILIES = """
            import java.util.*;
            import org.limitset.api.*;

            public class Families {
                static double looked(double value) {
                    try {
                        Thread.currentThread().getContextClassLoader().loadClass("Families");
                        return value;
                    } catch (ClassNotFoundException e) {
                        throw new IllegalStateException(e);
                    }
                }

                public abstract static class Named implements MarginFamily {
                    public String name() { return getClass().getSimpleName().toLowerCase(Locale.ROOT); }
                    public String description() { return "A test."; }
                }

                public static class Formula extends Named implements ParametricMargin {
                    public List<Parameter> parameters() { return List.of(new Parameter("scale", 0.1, 10, 1)); }
                    public double distribution(double y, double[] p) { return looked(of(y / p[0])); }
                    double of(double z) { return 1 - 1 / (1 + z * z * z * z); }
                }
                public static class Holey extends Formula { double of(double z) { return z > 3 ? Double.NaN : super.of(z); } }
                public static class Falling extends Formula { double of(double z) { return 1 - super.of(z); } }
                public static class Angry extends Formula { double of(double z) { throw new ArithmeticException("no licence"); } }

                public static class Own extends Named implements FloodCurve {
                    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
                        return draw -> Collections.<FloodCurve>nCopies(count(records.size()), this);
                    }
                    public FloodCurve restore(FloodRecord record, State state, Options options) { return this; }
                    public double hazard(double flow) { return looked(flow / 300); }
                    public double flow(double hazard) { return looked(300 * hazard); }
                    public Map<String, Double> parameters() { return Map.of(); }
                    public State state() { return State.EMPTY; }
                    int count(int stations) { return stations; }
                }
                public static class Blank extends Own { public double flow(double h) { return h > 4 ? Double.NaN : 300 * h; } }
                public static class Sinking extends Own { public double flow(double h) { return 300 / h; } }
                public static class Askew extends Own { public double hazard(double flow) { return flow / 100; } }
                public static class Few extends Own { int count(int stations) { return 1; } }
                public static class Mute extends Own { public State state() { throw new UnsupportedOperationException(); } }
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildTheJar() throws IOException {
        Path main = folder.resolve("main");
        Files.writeString(Files.createDirectories(main.resolve("java")).resolve("Families.java"), FAMILIES);
        Files.writeString(
                Files.createDirectories(main.resolve("resources/META-INF/services"))
                        .resolve(MarginFamily.class.getName()),
                "Formula Holey Falling Angry Own Blank Sinking Askew Few Mute "
                        .replaceAll("(\\w+) ", "Families\\$$1\n"));
        PluginJars.pack(main, folder, folder.resolve("plugins/margins.jar"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"formula", "own"})
    void aSoundMarginHasItsOwnLoaderOnEveryThread(String margin) throws IOException {
        Cli result = run(margin);
        assertEquals(0, result.exit(), result.err());
    }

    @ParameterizedTest
    @CsvSource({
        "holey, to NaN at",
        "falling, must rise from 0 to 1",
        "angry, no licence",
        "blank, NaN as the flow",
        "sinking, rise with their rarity",
        "askew, must undo its flow",
        "few, 1 curves for 2 stations",
        "mute, UnsupportedOperationException"
    })
    void aFaultyMarginIsRefusedByName(String margin, String cause) throws IOException {
        run(margin).assertRefused("margin '" + margin + "'", cause);
    }

    @Test
    void aFaultyMarginSpoilsNoRankingOfTheOthers() {
        Limitset limitset = Limitset.load(folder.resolve("plugins"));
        List<Peaks.Peak> peaks = IntStream.range(0, 40)
                .mapToObj(k -> Peaks.Peak.of(1980 + k, 100 + 7 * (k * 17 % 40)))
                .toList();
        Records records = Records.of(Peaks.of(List.of(Peaks.Series.of(new Flows.Station("a", ""), peaks))));
        Map<Object, Object> losses =
                limitset.fit(Study.builder().build(), records).diagnostics().rankMargins().rows().stream()
                        .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));

        assertTrue(losses.keySet().containsAll(List.of("gev", "formula", "own")), losses.toString());
        assertTrue(Collections.disjoint(losses.keySet(), List.of("angry", "blank", "sinking")), losses.toString());
        assertTrue(losses.values().stream().allMatch(loss -> (double) loss >= 1), losses.toString());
    }

    private static Cli run(String margin) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                data: {stations: ["3", "7"]}
                graph: {edges: [["3", "7"]]}
                gauge: gaussian
                margins: {type: %s}
                """.formatted(margin));
        Path flows = Path.of(System.getProperty("limitset.root"), "examples", "preston", "synthetic-flows.csv");
        return Cli.run(
                "run",
                study,
                "--data",
                flows,
                "--plugins",
                folder.resolve("plugins"),
                "--out",
                folder.resolve("out"),
                "--threads",
                2);
    }
}
