package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.study.StudyDocument;

class InitCommandTest {
    private static final List<String> ODD_NAMES = List.of("02177000", "NO", "=Inn: \"alt\" #1", "Mühldorf");

    @TempDir
    Path folder;

    /** Writes one file of synthetic flows per station, as a German spreadsheet would, and two useless stations. */
    private Path downloads() throws IOException {
        Path data = Files.createDirectory(folder.resolve("my data [1]"));
        List<String[]> rows = Cli.succeed("synth", "--stations", 5, "--years", 20)
                .out()
                .lines()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(",", -1))
                .toList();
        for (int j = 0; j < 5; j++) {
            String name = j < 4 ? ODD_NAMES.get(j) : "short";
            StringBuilder text = new StringBuilder("Datum;\"" + name.replace("\"", "\"\"") + "\"\n1979-12-31;Eis\n");
            for (String[] row : rows.subList(0, j < 4 ? rows.size() : 200)) {
                text.append(row[0])
                        .append(';')
                        .append(row[j + 1].replace('.', ','))
                        .append('\n');
            }
            Files.writeString(data.resolve(j + ".csv"), text);
        }
        Files.writeString(data.resolve("dry.csv"), "date,flow\n1980-01-01,0\n1980-01-02,0\n");
        return data;
    }

    private Study initAndRun(Object... arguments) throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Path study = Files.writeString(
                elsewhere.resolve("study.yaml"), Cli.succeed(arguments).out());
        Cli.succeed("run", study, "--out", elsewhere.resolve("out"));
        JsonNode queries = Cli.json(elsewhere.resolve("out/results.json")).get("queries");
        assertEquals(2, queries.size());
        return StudyDocument.read(study).study();
    }

    @Test
    void aFolderGivesAStudyThatRunsElsewhere() throws IOException {
        Study study = initAndRun("init", downloads(), "--missing-values", "Eis");
        assertEquals(ODD_NAMES, study.stations());
        assertEquals(List.of(), study.graph());
        JsonNode readBack = Cli.succeed("inspect", "--json", folder.resolve("elsewhere/out/events.csv"))
                .json();
        assertEquals(ODD_NAMES, readBack.get("stations").findValuesAsText("name"));
    }

    @Test
    void leavesOutStationsThatTheEdgesLack() throws IOException {
        Path data = downloads();
        Path edges = Files.writeString(data.resolve("net.csv"), "no,02177000\nNO,Mühldorf\nMühldorf,dry\n");
        Study study = initAndRun("init", data, "--edges", edges, "--missing-values", "Eis");
        assertEquals(List.of("02177000", "NO", "Mühldorf"), study.stations());
        assertEquals(List.of(List.of("NO", "02177000"), List.of("NO", "Mühldorf")), study.graph());
    }

    @Test
    void keepsStationsThatNeverOverlapAndBridgesOneThatIsLeftOut() throws IOException {
        StringBuilder flows = new StringBuilder("date,early,brief,whole,late\n");
        for (int day = 0; day < 4000; day++) {
            String flow = String.valueOf(1 + day % 7);
            flows.append(String.join(
                            ",",
                            LocalDate.of(1980, 1, 1).plusDays(day).toString(),
                            day < 2000 ? flow : "",
                            day < 100 ? flow : "",
                            flow,
                            day < 2000 ? "" : flow))
                    .append('\n');
        }
        Path edges = Files.writeString(folder.resolve("e.csv"), "early,brief\nbrief,whole\nwhole,late\n");
        Cli init = Cli.succeed("init", Files.writeString(folder.resolve("f.csv"), flows), "--edges", edges);
        Study study = StudyDocument.read(Files.writeString(folder.resolve("s.yaml"), init.out()))
                .study();
        assertEquals(2, study.format());
        assertEquals(List.of("early", "whole", "late"), study.stations());
        assertEquals(List.of(List.of("whole", "late"), List.of("early", "whole")), study.graph());
    }

    @Test
    void undatedEventsGetQueriesThatNeedNoDates() throws IOException {
        Path events = folder.resolve("events.csv");
        Path edges = folder.resolve("edges.csv");
        Cli.succeed("synth", "--stations", 3, "--events", 1500, "--out", events, "--edges-out", edges);
        assertEquals(2, initAndRun("init", events, "--edges", edges).graph().size());
    }

    @Test
    void anEdgeToAnUnknownStationIsAnError() throws IOException {
        Path flows = Files.writeString(folder.resolve("f.csv"), "avon,bure\n1,2\n3,4\n");
        Path edges = Files.writeString(folder.resolve("e.csv"), "from,to\navon,burr\n");
        Cli.run("init", flows, "--edges", edges).assertRefused("e.csv: line 2", "did you mean 'bure'");
    }

    @Test
    void locationsAreCheckedAndReachTheReport() throws IOException {
        SmallStudy study = SmallStudy.in(folder);
        Path places = Files.writeString(folder.resolve("places.csv"), "id,lat,lon\na,50,8\nb,51,9\nc,north,9\n");
        Cli.run("init", folder, "--locations", places).assertRefused("places.csv: line 4: the latitude 'north'");
        Files.writeString(places, "id,lat,lon\na,50,8\nb,51,9\nc,52,9\n");
        Cli init = Cli.succeed("init", folder, "--locations", places);
        assertTrue(init.err().contains("has no location for station 'd'"), init.err());
        assertTrue(study.fitted(init.out().replace("window: 2", "window: 0"))
                .outputs()
                .get("report.html")
                .contains("<h2>Map</h2>"));

        // Each day is an event, with neighbours bivariate normal at correlation 0.85, so χ(0.98) = 0.493.
        String[] pair =
                study.outputs().get("dependence.csv").lines().toList().get(1).split(",");
        assertEquals("a b", pair[0] + " " + pair[1]);
        assertEquals(0.493, Double.parseDouble(pair[2]), 0.1);
        assertEquals(0.493, Double.parseDouble(pair[3]), 0.06);
    }

    @Test
    void peaksAloneGiveAStudyThatRunsAndAsksForItsUnit() throws IOException {
        Path peaks = Files.writeString(
                folder.resolve("peaks.csv"),
                IntStream.range(1980, 2010)
                        .mapToObj(year -> "a," + year + "," + (100 + year * year % 97))
                        .collect(Collectors.joining("\n", "station,year,flow\nb,1980,5\n", "")));
        JsonNode seen = Cli.json(Files.writeString(
                folder.resolve("seen.json"),
                Cli.succeed("inspect", peaks, "--json").out()));
        assertEquals(30, seen.at("/peaks/stations/1/annual").asInt());

        var init = Cli.succeed("init", peaks);
        assertTrue(init.err().contains("set data.unit") && init.err().contains("'b' is left out"), init.err());
        Path study = Files.writeString(folder.resolve("study.yaml"), init.out().replace("# unit: m3/s", "unit: l/s"));
        Cli.succeed("run", study, "--out", folder.resolve("out"));
        JsonNode results = Cli.json(folder.resolve("out/results.json"));
        assertEquals("peak", results.at("/returnLevels/0/of").asText());
        assertTrue(results.toString().contains("\"l/s\""));
    }
}
