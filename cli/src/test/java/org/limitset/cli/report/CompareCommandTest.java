package org.limitset.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.cli.Cli;

class CompareCommandTest {
    @TempDir
    Path folder;

    private static List<JsonNode> rows(JsonNode json, String table, String study) {
        List<JsonNode> rows = new ArrayList<>();
        json.get(table).forEach(rows::add);
        return rows.stream()
                .filter(row -> row.get("study").asText().equals(study))
                .toList();
    }

    @Test
    void aicIsComparedOnlyOnTheSameExceedancesAndARunsFilesStay() throws IOException {
        Path first = Studies.daily(folder, "first.yaml", "");
        Path out = Studies.report(first).getParent();
        Map<Path, String> before = new HashMap<>();
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                before.put(file, Files.readString(file));
            }
        }
        JsonNode json = Cli.succeed(
                        "compare",
                        first,
                        Studies.daily(folder, "second.yaml", "gauge: inverted-logistic"),
                        Studies.daily(folder, "third.yaml", "threshold: {tau: 0.8}"),
                        "--families=gaussian,logistic",
                        "--json",
                        "--out",
                        out)
                .json();
        JsonNode studies = json.get("studies");
        assertEquals(List.of("1", "1", "2"), studies.findValuesAsText("group"));
        assertEquals(
                Cli.json(out.resolve("results.json")).at("/fit/aic").asDouble(),
                studies.at("/0/aic").asDouble());
        assertEquals(
                studies.at("/1/aic").asDouble() - studies.at("/0/aic").asDouble(),
                studies.at("/1/deltaAic").asDouble() - studies.at("/0/deltaAic").asDouble(),
                1e-9);
        assertEquals(
                studies.at("/0/aic").asDouble(),
                rows(json, "networkFamilies", "first.yaml").stream()
                        .filter(row -> row.get("family").asText().equals("the study's"))
                        .findFirst()
                        .orElseThrow()
                        .get("aic")
                        .asDouble(),
                1e-6);
        assertTrue(studies.at("/2/deltaAic").isNull());
        assertTrue(json.at("/remarks/1").asText().startsWith("The AIC of third.yaml cannot be compared"));
        assertTrue(
                rows(json, "families", "third.yaml").get(0).get("exceedances").asInt()
                        > rows(json, "families", "second.yaml")
                                .get(0)
                                .get("exceedances")
                                .asInt());
        assertEquals(
                1 + json.get("acrossTau").size(),
                Files.readAllLines(out.resolve("compare-across-tau.csv")).size());
        for (Map.Entry<Path, String> file : before.entrySet()) {
            assertEquals(file.getValue(), Files.readString(file.getKey()));
        }
    }

    @Test
    void everyLoadedFamilyIsRankedByDefault() throws IOException {
        Cli result = Cli.succeed("compare", Studies.undated(folder, 2), "--out", folder);
        for (JsonNode plugin : Cli.succeed("plugins", "--json").json()) {
            if (plugin.get("kind").asText().equals("gauge")
                    && !plugin.get("name").asText().equals("formula")) {
                assertTrue(
                        result.out().matches("(?s).*\\d+  " + plugin.get("name").asText() + "  .*"), plugin.toString());
            }
        }
        assertTrue(result.out().contains("penalised"));
    }

    @Test
    void aLevelAtWhichAnotherFamilyIsChosenLeavesABlankAndSaysSo() {
        Frame sweep = new Frame(
                List.of("tau", "quantity", "stations", "name", "estimate", "note"),
                List.of(
                        List.of(0.75, "fit", "", "exceedances", 50, ""),
                        List.of(0.75, "family", "", "", Double.NaN, "student"),
                        List.of(0.85, "fit", "", "exceedances", 30, ""),
                        List.of(0.85, "parameter", "a b", "theta", 0.5, "")));
        assertEquals(
                List.of("theta of a b", "", "0.500"),
                SweepText.table(sweep).rows().get(1));
        assertTrue(SweepText.remarks(sweep).get(0).startsWith("At tau 0.75 the fit chose another family, student"));
    }

    @Test
    void aMisspeltFamilyIsRefused() throws IOException {
        Cli.run("compare", Studies.undated(folder, 2), "--families", "gausian", "--out", folder.resolve("out"))
                .assertRefused("--families", "did you mean 'gaussian'");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aWarningThatStudiesShareIsGivenOnce() throws IOException {
        String wrong = "gauge: {type: gaussian, fixed: {rho: 0.1}}";
        Cli result = Cli.succeed(
                "compare",
                Studies.daily(folder, "first.yaml", wrong),
                Studies.daily(folder, "second.yaml", wrong),
                "--families=gaussian",
                "--out",
                folder.resolve("out"));
        List<String> misfits = result.err()
                .lines()
                .filter(line -> line.contains("the gauge does not fit"))
                .toList();
        assertEquals(1, misfits.size(), result.err());
        assertTrue(misfits.get(0).startsWith("warning: first.yaml, second.yaml: the gauge"), result.err());
    }
}
