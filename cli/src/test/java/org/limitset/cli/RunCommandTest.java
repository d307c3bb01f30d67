package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.limitset.cli.SmallStudy.DATA;
import static org.limitset.cli.SmallStudy.GRAPH;
import static org.limitset.cli.SmallStudy.QUERY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"danube10", "danube31"})
    void resultsHaveTheShapeAndTheValuesOfTheReference(String name) throws IOException {
        Cli run = Cli.succeed("run", Cli.shared("studies/" + name + ".yaml"), "--out", folder);
        JsonNode results = Cli.json(folder.resolve("results.json"));
        assertContains("", Cli.json(Cli.shared("reference/" + name + ".json")), results);
        assertTrue(results.at("/fit/converged").asBoolean());
        assertEquals(
                1 / results.at("/queries/0/annual/estimate").asDouble(),
                results.at("/queries/0/returnPeriod").asDouble(),
                1e-9);
        assertTrue(
                run.out().contains("danube-and-inn: s02 above its 100-year level, s13 above its 100-year level"),
                run.out());
    }

    @Test
    void aBootstrapGivesEveryEstimateAnIntervalAtAnyThreadCount() throws IOException {
        SmallStudy study = SmallStudy.in(folder).fitted(DATA + GRAPH + QUERY, "--replicates", 30, "--threads", 1);
        for (JsonNode figure : study.results().findParents("estimate")) {
            assertTrue(figure.get("lower").asDouble() <= figure.get("upper").asDouble(), figure.toString());
        }
        assertEquals(30, study.results().at("/bootstrap/replicates").asInt());
        Map<String, String> serial = study.outputs();
        assertEquals(31, serial.get("replicates.csv").lines().count());
        assertEquals(
                serial,
                study.fitted(DATA + GRAPH + QUERY, "--replicates", 30, "--threads", 4)
                        .outputs());
        assertFalse(study.fitted(DATA + GRAPH + QUERY).outputs().containsKey("replicates.csv"));
    }

    @Test
    void namesThatLookLikeFormulasStayText() throws IOException {
        SmallStudy study = SmallStudy.in(folder, "=a,+b,-c,@d", 15)
                .fitted(
                        DATA + "graph: {learn: tree}\nqueries: [{name: '=1+1', exceed: {'=a': 300, '@d': 300}}]",
                        "--replicates",
                        3);
        Cli.succeed(
                "simulate", study.model(), "--points", 5, "--out", study.out().resolve("points.csv"));
        study.outputs()
                .forEach((name, text) -> assertFalse(
                        name.endsWith(".csv")
                                && Pattern.compile("(?m)(^|,)\"?([=+@]|-c)")
                                        .matcher(text.replaceAll(", ", " "))
                                        .find(),
                        name));
        assertTrue(study.outputs().get("events.csv").startsWith("date,'=a,'+b,'-c,'@d,radius,threshold\n"));
        assertEquals("=1+1", study.results().at("/queries/0/name").asText());
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        SmallStudy.in(folder);
        Path data = Files.move(folder.resolve("flows.csv"), folder.resolve("events.csv"));
        String before = Files.readString(data);
        Path study = Files.writeString(folder.resolve("study.yaml"), "data: {files: [events.csv]}\n" + GRAPH);
        Cli.run("run", study, "--out", folder).assertRefused("would replace an input");
        assertEquals(before, Files.readString(data));
        assertFalse(Files.exists(folder.resolve("results.json")));
    }

    @Test
    void aFitThatDoesNotConvergeIsNeverPrinted() throws IOException {
        SmallStudy study = SmallStudy.in(folder);
        Cli result = study.run(DATA + GRAPH + QUERY
                + "gauge: {type: square, start: {theta: 0.05}}\noptimiser: {type: nelder-mead, max-evaluations: 2}\n");
        assertEquals(1, result.exit());
        assertEquals("", result.out());
        assertTrue(result.err().contains("did not converge"), result.err());
        assertFalse(Files.exists(study.out()));
    }

    private static void assertContains(String path, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            expected.forEachEntry((key, value) -> assertContains(path + "/" + key, value, actual.path(key)));
        } else if (expected.isArray()) {
            assertEquals(expected.size(), actual.size(), path);
            IntStream.range(0, expected.size())
                    .forEach(i -> assertContains(path + "/" + i, expected.get(i), actual.get(i)));
        } else if (expected.isDouble()) {
            double size = Math.abs(expected.asDouble());
            double tolerance = path.startsWith("/queries")
                    ? 0.01 * size
                    : path.endsWith("nll") ? 0.002 : path.startsWith("/fit") ? 0.005 : 1e-4 * size;
            assertEquals(expected.asDouble(), actual.asDouble(Double.NaN), tolerance, path);
        } else {
            assertEquals(expected, actual, path);
        }
    }

    @Test
    void aStationKeepsItsSpellingAtTheStartOfASentence() throws IOException {
        String report =
                SmallStudy.in(folder).fitted(DATA + GRAPH + QUERY).outputs().get("report.html");
        assertTrue(report.contains("<p>a above its 20-year level, c above its 20-year level.</p>"));
    }

    @Test
    void queriesThatWereSeldomSimulatedShareOneWarning() throws IOException {
        SmallStudy study = SmallStudy.in(folder).fitted(DATA + GRAPH + """
                        queries:
                          - {name: one, exceed: {a: {return-period: 1000000}}}
                          - {name: two, exceed: {b: {return-period: 1000000}}}
                          - {name: common, exceed: {a: {return-period: 2}}}
                        """);
        assertEquals(
                List.of(
                        "warning: the simulated years hold too few events for a sound rate of 'one' (none), 'two' (none); simulate more years, or take the answers from 'run'"),
                Cli.succeed("simulate", study.model(), "--years", 100)
                        .err()
                        .lines()
                        .filter(line -> line.contains("simulate"))
                        .toList());
    }

    @Test
    void theNetworkModelsOwnParametersComeLastInTheReplicates() throws IOException {
        SmallStudy study = SmallStudy.in(folder).fitted(DATA + GRAPH + QUERY + "gauge: gaussian", "--replicates", 2);
        assertEquals(
                "replicate,a,rho a b,rho b c,rho c d,both,failure,kappa a b,kappa b c,kappa c d",
                Files.readAllLines(study.out().resolve("replicates.csv")).get(0));
    }

    @Test
    void everyParameterHasItsReplicatesInACliqueOfThreeToo() throws IOException {
        SmallStudy study = SmallStudy.in(folder)
                .fitted(DATA + "graph: {cliques: [[a, b, c], [c, d]]}\ngauge: gaussian", "--replicates", 2);
        List<String> parameters = Files.readAllLines(study.out().resolve("parameters.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> (cells[2] + " " + cells[0]).strip())
                .toList();
        List<String> columns = List.of(
                Files.readAllLines(study.out().resolve("replicates.csv")).get(0).split(",", -1));
        assertTrue(parameters.contains("kappa a b") && columns.containsAll(parameters), columns + " for " + parameters);
        assertEquals(List.of("rho c d", "failure", "kappa12 a b c"), columns.subList(5, 8));
    }
}
