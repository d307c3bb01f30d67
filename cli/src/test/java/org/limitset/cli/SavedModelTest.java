package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.cli.SmallStudy.DATA;
import static org.limitset.cli.SmallStudy.GRAPH;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code query} and {@code simulate}, and the model.json that they open. */
class SavedModelTest {
    private static final String QUERIES = """
            bootstrap: {replicates: 12}
            queries:
              - {name: q, exceed: {a: 400, b: {return-period: 5}, d: {exponential: 5.5}}, at-least: 2}
              - {name: q2, exceed: {a: 400}, below: {b: 500}, given: {c: 300}}
              - {name: q3, total: {stations: [a, d], above: 900}}
            """;
    private static SmallStudy study;

    @BeforeAll
    static void runOnce(@TempDir Path folder) throws IOException {
        study = SmallStudy.in(folder).fitted(DATA + GRAPH + QUERIES + "gauge: gaussian\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | --name q --exceed a=400,b=5y,d=5.5x --at-least 2
            1 | --name q2 --exceed a=400 --below b=500 --given c=300
            2 | --name q3 --total a+d=900
            """)
    void aSavedModelAnswersExactlyAsItsRunDid(int index, String flags) throws IOException {
        Object[] arguments = Stream.concat(
                        Stream.of("query", study.model(), "--json", "--replicates", 12),
                        Arrays.stream(flags.split(" ")))
                .toArray();
        assertEquals(
                study.results().get("queries").get(index),
                Cli.succeed(arguments).json());
    }

    @Test
    void pointsAreWrittenOnEitherScale(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("points.csv");
        Cli.succeed("simulate", study.model(), "--points", 300, "--out", file);
        assertEquals(List.of("a,b,c,d"), Files.readAllLines(file).subList(0, 1));
        assertTrue(rows(file).allMatch(row -> Arrays.stream(row).max().orElseThrow() > 50));
        JsonNode summary = Cli.succeed(
                        "simulate",
                        study.model(),
                        "--points",
                        300,
                        "--k",
                        "auto",
                        "--scale",
                        "exponential",
                        "--json",
                        "--out",
                        file)
                .json();
        assertTrue(summary.get("k").asDouble() >= 1);
        assertEquals(
                300,
                rows(file)
                        .filter(row -> Arrays.stream(row).max().orElseThrow() < 40)
                        .count());
    }

    @Test
    void anEventSetCountsWhatItWrites(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("years.csv");
        JsonNode set = Cli.succeed("simulate", study.out(), "--years", 400, "--json", "--out", file)
                .json();
        assertEquals("year,event,a,b,c,d", Files.readAllLines(file).get(0));
        assertEquals(set.get("events").asLong(), rows(file).count());
        assertEquals(400, rows(file).filter(row -> row[1] == 1).count());
        assertEquals(
                set.at("/queries/2/count").asLong(),
                rows(file).filter(row -> row[2] + row[5] > 900).count());
        assertEquals(
                set,
                Cli.succeed("simulate", study.model(), "--years", 400, "--json").json());
    }

    @Test
    void aDamagedModelIsRefused(@TempDir Path folder) throws IOException {
        String text = Files.readString(study.model());
        Map<String, String> causes = Map.of(
                text.substring(0, text.length() / 2),
                "cut short",
                "",
                "not a model.json",
                Files.readString(study.out().resolve("results.json")),
                "not a model.json",
                text.replaceFirst("\"rho\": 0\\.", "\"rho\": 0.1"),
                "edited or damaged",
                text.replaceFirst("\"format\": 3", "\"format\": 4"),
                "use a newer limitset",
                text.replace("\"gaussian\"", "\"vanished\""),
                "needs the gauge plugin 'vanished'");
        for (Map.Entry<String, String> damaged : causes.entrySet()) {
            Path file = Files.writeString(folder.resolve("model.json"), damaged.getKey());
            Cli.run("query", file, "--exceed", "a=400").assertRefused("model.json", damaged.getValue());
        }
    }

    @Test
    void reformattingDoesNoHarm(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.json"),
                "\uFEFF" + Cli.json(study.model()).toString().replace(".0,", ","));
        assertEquals(
                Cli.succeed("query", study.model(), "--exceed", "a=400,b=400").out(),
                Cli.succeed("query", file, "--exceed", "a=400,b=400").out());
    }

    private static Stream<double[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }
}
