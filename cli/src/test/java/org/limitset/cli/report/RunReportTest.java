package org.limitset.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.cli.Cli;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Words;

class RunReportTest {
    @TempDir
    Path folder;

    @Test
    void theReportDependsOnNeitherThreadsNorTheOutputFolderAndNamesNoFolder() throws IOException {
        Path study = Studies.daily(folder.resolve("my rivers"), "study.yaml", "bootstrap: {replicates: 5}");
        String report = Files.readString(Studies.report(study));
        Cli.succeed("run", study, "--threads", 1, "--out", folder.resolve("again"));
        assertEquals(report, Files.readString(folder.resolve("again/report.html")));
        assertFalse(report.contains("my rivers")
                || report.contains(folder.getFileName().toString()));
        assertFalse(report.contains(Path.of(System.getProperty("limitset.root")).toString()));
        assertTrue(report.contains("The inputs call themselves synthetic (flows.csv)"));
        assertTrue(report.contains("Licensed to the Apache Software Foundation"));
        assertTrue(report.contains("by the focused estimator"));
    }

    @Test
    void theDanubeReportGivesTheReferenceAnswerInUnderFiveMegabytes() throws IOException {
        Cli.succeed("run", Cli.shared("studies/danube31.yaml"), "--out", folder);
        String report = Files.readString(folder.resolve("report.html"));
        double annual = Cli.json(Cli.shared("reference/danube31.json"))
                .at("/queries/0/annual/estimate")
                .asDouble();
        String years =
                report.replaceFirst("(?s).*?Once in ([\\d,]+) years.*", "$1").replace(",", "");
        assertEquals(1, annual * Double.parseDouble(years), 0.01);
        assertTrue(Files.size(folder.resolve("report.html")) < 5_000_000);
        assertFalse(report.contains("id=\"synthetic\"") || report.contains("comes from a fit to the stations"));
    }

    @Test
    void theSummaryHasTheTitleNamesAndUnitsAndADoubtStandsBesideWhatItTouches() throws IOException {
        Path study = Studies.daily(folder, "study.yaml", """
                title: Floods at <Bridge> & Weir
                gauges: [{clique: [c, d], type: gaussian, fixed: {rho: 0.999}}]
                designs: [{name: touched, stations: [b, d], years: 50}, {name: spared, stations: [b, c], years: 50}]
                """);
        Files.writeString(folder.resolve("places.csv"), "id,name,lat,lon\nb,Bridge,1,1\nc,Weir,1,2\nd,Dam,2,2\n");
        String report = Files.readString(Studies.report(study)).replaceAll("\\s+", " ");
        assertTrue(report.contains("<h1>Floods at &lt;Bridge&gt; &amp; Weir</h1>"));

        String[] findings = report.replaceFirst(".*?id=\"summary\"(.*?)What to keep in mind.*", "$1")
                .split("<article");
        String flow = Files.readAllLines(folder.resolve("out/designs.csv")).stream()
                .filter(row -> row.startsWith("touched,50,together,0,d,"))
                .map(row -> Words.flow(Double.parseDouble(row.split(",")[7])))
                .findFirst()
                .orElseThrow();
        assertTrue(
                findings[2].matches(".*Dam \\(d\\)</span> <span><strong[^>]*>" + flow + "[^<]*</strong> daily mean.*"),
                findings[2]);
        assertTrue(findings[2].contains("The gauge does not fit the joint floods of [c, d]"), findings[2]);
        String link = report.replaceFirst(".*<li id=\"(warning-\\d+)\">the gauge does not fit.*", "#$1");
        assertEquals(
                List.of(false, true, false, false),
                Stream.of(findings)
                        .skip(1)
                        .map(finding -> finding.contains(link))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            files: [/home/ann/a.csv, '/srv/x/*.csv'] | files: […/a.csv, '…/*.csv']
            files: ["C:\\\\Users\\\\ann\\\\a.csv"]   | files: ["…/a.csv"]
            files: [../data/a.csv] # m3/s, dd/mm/yy  | files: [../data/a.csv] # m3/s, dd/mm/yy
            name: </i></b> # https://example.org/a/b | name: </i></b> # https://example.org/a/b
            """)
    void onlyAbsoluteFoldersAreTakenOutOfTheStudy(String study, String shown) {
        assertEquals(shown, new Origin(new Provenance(study, List.of(), List.of())).studyText());
    }

    @Test
    void aThinnedCloudKeepsBothCoordinatesOfEitherStationsHighestPoints() throws IOException {
        Random random = new Random(1);
        List<double[]> columns =
                Stream.generate(() -> random.doubles(3000).toArray()).limit(300).toList();
        JsonNode cloud = new ObjectMapper()
                .readTree(new Cloud(columns, List.<int[]>of(new int[] {3, 7}))
                        .json()
                        .toString());
        for (int[] pair : new int[][] {{3, 7}, {7, 3}}) {
            JsonNode other = cloud.get("stations").get(pair[1]);
            int stride = cloud.get("stride").asInt();
            Map<Integer, Double> kept = new HashMap<>();
            IntStream.range(0, other.get("even").size())
                    .forEach(k -> kept.put(k * stride, other.get("even").get(k).asDouble()));
            IntStream.range(0, other.get("rows").size())
                    .forEach(k -> kept.put(
                            other.get("rows").get(k).asInt(),
                            other.get("high").get(k).asDouble()));
            assertTrue(kept.size() < 400);
            IntStream.range(0, 3000)
                    .filter(i -> columns.get(pair[0])[i] > 0.99)
                    .forEach(i -> assertEquals(columns.get(pair[1])[i], kept.getOrDefault(i, Double.NaN), 1e-4));
        }
    }
}
