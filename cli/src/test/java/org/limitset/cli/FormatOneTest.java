package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that format 1 wrote must open in every release, and give the answers that they gave then. */
class FormatOneTest {
    private static final Path FIXTURES =
            Path.of(System.getProperty("limitset.root"), "cli/src/test/resources/format-1");
    private static final Map<String, Double> ANSWERS = new LinkedHashMap<>();

    static {
        ANSWERS.put("--exceed s1=500,s2=10y,s3=6x", 2.8462438194886e-4);
        ANSWERS.put("--exceed s1=500,s2=300,s4=120 --at-least 2", 1.8063773380043e-4);
        ANSWERS.put("--exceed s1=500 --below s2=400", 6.6447279134072e-4);
        ANSWERS.put("--exceed s1=500 --given s2=300", 0.75817759934646);
        ANSWERS.put("--total s1+s2=900", 2.3870510003080e-5);
    }

    @Test
    void theModelOpens() throws IOException {
        for (Map.Entry<String, Double> answer : ANSWERS.entrySet()) {
            Object[] arguments = Stream.concat(
                            Stream.of("query", FIXTURES, "--json"),
                            Arrays.stream(answer.getKey().split(" ")))
                    .toArray();
            assertEquals(
                    1,
                    Cli.succeed(arguments).json().at("/perEvent/estimate").asDouble() / answer.getValue(),
                    1e-6,
                    answer.getKey());
        }
        assertEquals(
                5,
                Cli.succeed("simulate", FIXTURES, "--years", 10, "--json")
                        .json()
                        .get("queries")
                        .size());
    }

    /** The expected return periods are those that the first release printed. */
    @ParameterizedTest
    @CsvSource({"study.yaml, 2580", "extended.yaml, 2580"})
    void theReleasedExamplesRunWithAndWithoutTheirFormat(String name, double years, @TempDir Path out)
            throws IOException {
        Path flows = Path.of(System.getProperty("limitset.root"), "examples/preston/synthetic-flows.csv");
        Path released = FIXTURES.resolve("preston").resolve(name);
        Cli.succeed("run", released, "--data", flows, "--replicates", 0, "--out", out);
        assertEquals(
                years,
                Cli.json(out.resolve("results.json"))
                        .at("/queries/0/returnPeriod")
                        .asDouble(),
                5);

        Path bare =
                Files.writeString(out.resolve(name), Files.readString(released).replace("format: 1\n", ""));
        Cli.succeed("run", bare, "--data", flows, "--replicates", 3, "--out", out);
        assertEquals(
                "network",
                Cli.json(out.resolve("results.json")).at("/queries/0/estimator").asText());
        assertTrue(Files.readAllLines(out.resolve("radial-fit.csv")).size() > 100);
        Cli.succeed("simulate", out, "--points", 10, "--k", "auto", "--out", out.resolve("points.csv"));
    }

    @Test
    void theStudyOpens(@TempDir Path out) throws IOException {
        Cli.succeed("run", FIXTURES.resolve("study.yaml"), "--out", out);
        List<JsonNode> found =
                Cli.json(out.resolve("results.json")).get("queries").findValues("perEvent");
        List<Double> expected = List.copyOf(ANSWERS.values());
        for (int q = 0; q < expected.size(); q++) {
            assertEquals(1, found.get(q).get("estimate").asDouble() / expected.get(q), 0.01);
        }
    }
}
