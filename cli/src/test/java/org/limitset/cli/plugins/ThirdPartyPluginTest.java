package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.cli.Cli;

/** The example plugin, as its guide takes it from source to a fitted network. */
class ThirdPartyPluginTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("limitset.root"), "examples", "third-party-plugin");

    @TempDir
    static Path folder;

    private static Path plugins;

    @BeforeAll
    static void buildTheJar() throws IOException {
        plugins = folder.resolve("my plugins");
        PluginJars.pack(EXAMPLE.resolve("src/main"), folder, plugins.resolve("laplace.jar"));
    }

    @Test
    void isListedWithItsJar() throws IOException {
        List<String> jars = new ArrayList<>();
        for (JsonNode plugin :
                Cli.succeed("plugins", "--json", "--plugins", plugins).json()) {
            if (plugin.get("name").asText().equals("laplace")) {
                jars.add(Path.of(plugin.get("jar").asText()).getFileName().toString());
            }
        }
        assertEquals(List.of("laplace.jar"), jars);
    }

    @Test
    void fitsANetworkAndIsNeededToOpenTheModel() throws IOException {
        Path out = folder.resolve("out");
        Cli.succeed("run", EXAMPLE.resolve("study.yaml"), "--plugins", plugins, "--out", out);
        JsonNode results = Cli.json(out.resolve("results.json"));
        assertTrue(results.at("/fit/converged").asBoolean());
        assertEquals(
                6,
                results.findValues("kappa").stream()
                        .map(kappa -> kappa.get("estimate").asDouble())
                        .distinct()
                        .count());

        Path model = out.resolve("model.json");
        JsonNode answer = Cli.succeed(
                        "query", model, "--exceed", "3=860,4=318,5=580,7=900", "--json", "--plugins", plugins)
                .json();
        assertEquals(results.at("/queries/0/perEvent"), answer.get("perEvent"));
        Cli.run("query", model, "--exceed", "3=860").assertRefused("laplace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: exp, of: laplace}", "{type: mixture, of: [laplace, logistic]}"})
    void canBePartOfABundledFamily(String gauge) throws IOException {
        assertTrue(nllOfAPair(gauge) <= nllOfAPair("laplace") + 1e-3);
    }

    private static double nllOfAPair(String gauge) throws IOException {
        Path study = Files.writeString(folder.resolve("pair.yaml"), """
                data: {files: [flows.csv], stations: ["3", "7"]}
                graph: {edges: [["3", "7"]]}
                threshold: kde
                gauge:\s""" + gauge);
        Path out = folder.resolve("pair");
        Cli.succeed(
                "run",
                study,
                "--data",
                EXAMPLE.resolveSibling("preston/synthetic-flows.csv"),
                "--plugins",
                plugins,
                "--out",
                out);
        return Cli.json(out.resolve("results.json")).at("/fit/nll").doubleValue();
    }
}
