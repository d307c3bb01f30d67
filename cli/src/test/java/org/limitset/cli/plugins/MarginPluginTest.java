package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.cli.Cli;

/** The example's margins, from a JAR of their own, reach every output with no other edit. */
class MarginPluginTest {
    private static final Path ROOT = Path.of(System.getProperty("limitset.root"));
    private static final Path EXAMPLE = ROOT.resolve("examples/third-party-plugin");

    private static Path plugins;
    private static Path out;
    private static Cli run;
    private static JsonNode results;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        plugins = folder.resolve("plugins");
        out = folder.resolve("out");
        PluginJars.pack(EXAMPLE.resolve("src/main"), folder, plugins.resolve("mine.jar"));
        run = Cli.succeed(
                "run", EXAMPLE.resolve("margin-study.yaml"), "--plugins", plugins, "--out", out, "--replicates", 8);
        results = Cli.json(out.resolve("results.json"));
    }

    @Test
    void theGuideQuotesTheExampleProject() throws IOException {
        StringBuilder project = new StringBuilder(Files.readString(EXAMPLE.resolve("margin-study.yaml")));
        for (Path file : PluginJars.files(EXAMPLE.resolve("src"))) {
            project.append(Files.readString(file));
        }
        List<String> blocks = Pattern.compile("(?s)```(?:java|text|yaml)\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/margin-plugins.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(5, blocks.size());
        blocks.forEach(block -> assertTrue(project.indexOf(block) >= 0, block));
    }

    @Test
    void theyAreListedAmongTheMargins() {
        String listed = Cli.succeed("plugins", "--plugins", plugins).out();
        String margins = listed.substring(listed.indexOf("\nmargins"), listed.indexOf("\nthresholds"));
        assertTrue(
                Pattern.compile("gumbel +Gumbel's .*\\[mine.jar]\\R +estimator ")
                        .matcher(margins)
                        .find(),
                margins);
    }

    @Test
    void theJsonHasTheirParametersAndLevelsOnTheirCurve() {
        assertEquals("gumbel", results.at("/margins/3/family").asText());
        assertEquals("gumbel-moments", results.at("/margins/4/family").asText());
        double expected = parameter("location") - parameter("scale") * Math.log(-Math.log(0.99));
        assertEquals(expected, results.at("/returnLevels/1/flow/estimate").asDouble(), 1e-6 * expected);
    }

    @Test
    void theCsvFilesTheConsoleAndTheReportNameThem() throws IOException {
        assertTrue(Files.readAllLines(out.resolve("margins.csv")).get(1).contains(",gumbel,"));
        assertTrue(Files.readAllLines(out.resolve("margin-parameters.csv"))
                .contains("4,gumbel-moments,scale," + parameter("scale")));
        assertTrue(run.out().contains("gumbel-moments"), run.out());
        assertTrue(Files.readString(out.resolve("report.html")).contains(">gumbel-moments<"));
    }

    @Test
    void aSavedModelGivesTheSameLevelsAndIntervals() throws IOException {
        JsonNode saved = Cli.succeed("results", out, "--replicates", 8, "--json", "--plugins", plugins)
                .json();
        assertEquals(results.get("returnLevels"), saved.get("returnLevels"));
        assertEquals(results.get("margins"), saved.get("margins"));
    }

    @Test
    void theBootstrapGivesTheirLevelsIntervals() {
        assertEquals(3, results.get("returnLevels").size());
        for (JsonNode level : results.get("returnLevels")) {
            JsonNode flow = level.get("flow");
            assertTrue(flow.get("lower").asDouble() < flow.get("upper").asDouble(), level.toString());
        }
    }

    @Test
    void theirModelNeedsThePlugin() {
        Cli.run("levels", out).assertRefused("needs the margin plugin 'gumbel", "--plugins");
    }

    private static double parameter(String name) {
        return results.at("/margins/4/parameters/" + name).asDouble();
    }
}
