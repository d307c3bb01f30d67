package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.GaugeFamily;
import org.limitset.cli.Cli;

/** The code and tables of the pages on plugins and gauges, against the real thing. */
class PluginGuidesTest {
    private static final Path ROOT = Path.of(System.getProperty("limitset.root"));

    @Test
    void theGuideQuotesTheExampleProject() throws IOException {
        StringBuilder project = new StringBuilder();
        Path example = ROOT.resolve("examples/third-party-plugin");
        for (Path file : PluginJars.files(example.resolve("src"))) {
            project.append(Files.readString(file));
        }
        project.append(Files.readString(example.resolve("study.yaml")));
        List<String> blocks = blocks("plugins.md", "java|text|yaml");
        assertEquals(4, blocks.size());
        blocks.forEach(block -> assertTrue(project.indexOf(block) >= 0, block));
    }

    @Test
    void theStudyOfMixedFamiliesRuns(@TempDir Path folder) throws IOException {
        Path preston = ROOT.resolve("examples/preston");
        String network = Files.readString(ROOT.resolve("examples/third-party-plugin/study.yaml"))
                .replaceAll("(?m)^gauges?:.*\n", "");
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                network + blocks("gauges.md", "yaml").get(0));
        Cli.succeed("run", study, "--data", preston.resolve("synthetic-flows.csv"), "--out", folder.resolve("out"));
        JsonNode fit = Cli.json(folder.resolve("out/results.json")).get("fit");
        assertTrue(
                fit.has("cliques") && fit.findValue("radius7") != null && fit.findValue("gamma34") != null,
                fit.toString());
    }

    @Test
    void theFormulaFitsAsTheFamilyThatItSpells(@TempDir Path folder) throws IOException {
        List<JsonNode> fits = new ArrayList<>();
        for (String gauges : List.of("", blocks("gauges.md", "yaml").get(1))) {
            Path study = Files.writeString(
                    folder.resolve("study.yaml"),
                    "data: {stations: [3, 7]}\ngraph: {edges: [[3, 7]]}\ngauge: gaussian\n" + gauges);
            Path out = folder.resolve("out");
            Cli.succeed("run", study, "--data", ROOT.resolve("examples/preston/synthetic-flows.csv"), "--out", out);
            Cli.succeed("query", out, "--exceed", "3=10y,7=10y");
            fits.add(Cli.json(out.resolve("results.json")).get("fit"));
        }
        assertEquals(fits.get(0).get("nll").asDouble(), fits.get(1).get("nll").asDouble(), 1e-3);
        assertEquals(
                fits.get(0).findValue("rho").get("estimate").asDouble(),
                fits.get(1).findValue("r").get("estimate").asDouble(),
                1e-3);
    }

    @Test
    void theTablesListEveryFamilyAndOption() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/gauges.md"));
        for (GaugeFamily family : ServiceLoader.load(GaugeFamily.class)) {
            String row = "\n| `" + family.name() + "` | ";
            assertTrue(page.contains(row), row);
            family.options()
                    .forEach(option -> assertTrue(page.contains(row + "`" + option.name() + "`"), row + option.name()));
        }
    }

    private static List<String> blocks(String page, String languages) throws IOException {
        return Pattern.compile("(?s)```(?:" + languages + ")\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
