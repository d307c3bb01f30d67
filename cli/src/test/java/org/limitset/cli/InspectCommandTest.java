package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.api.Flows;
import org.limitset.api.Option;
import org.limitset.engine.Limitset;
import org.limitset.io.StudyFile;
import org.limitset.io.internal.study.StudyDocument;
import picocli.CommandLine;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void givesEachStationsRecordAsJson() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), """
                date,007 (cumecs),b,c
                2020-01-01,NA,-5,
                2020-01-02,2.5,1,
                2020-01-03,-999,1,
                2020-01-06,1.5,1,
                """);
        Cli result = Cli.succeed("inspect", file, "--json");
        assertEquals(new ObjectMapper().readTree("""
                        {"name": "007", "unit": "m3/s", "first": "2020-01-02", "last": "2020-01-06",
                         "values": 2, "missing": 4, "longestGap": 3, "min": 1.5, "max": 2.5}"""), result.json().at("/stations/0"));
        assertTrue(result.json().at("/stations/2/max").isNull());
        assertTrue(
                result.err().contains("'b' has negative flows") && result.err().contains("'c' has no flows"));
    }

    @Test
    void listsASpikeWithTheKeyThatLeavesItOut() throws IOException {
        Path file = folder.resolve("f.csv");
        Cli.succeed("synth", "--stations", 2, "--years", 10, "--out", file);
        assertEquals("", Cli.succeed("inspect", file).err());
        Files.writeString(file, Files.readString(file).replaceFirst("1985-05-03,[^,]*", "1985-05-03,99999"));
        Cli result = Cli.succeed("inspect", file);
        assertTrue(result.out().replaceAll(" +", " ").contains("\nspike s1 1985-05-03 1985-05-03 99999, beside "));
        assertTrue(result.err().contains("data.exclude: [{station: s1, date: 1985-05-03}]"), result.err());
        assertEquals(
                "1985-05-03",
                Cli.succeed("inspect", file, "--json")
                        .json()
                        .at("/suspects/0/from")
                        .asText());
    }

    @Test
    void aRunWarnsOfASpikeUntilItsAdviceIsFollowed() throws IOException {
        SmallStudy study = SmallStudy.in(folder);
        Path file = folder.resolve("flows.csv");
        Files.writeString(file, Files.readString(file).replaceFirst("2005-05-03,[^,]*", "2005-05-03,99999"));
        String warning = study.run(SmallStudy.DATA + SmallStudy.GRAPH).err();
        assertTrue(warning.contains("station 'a' on 2005-05-03 (99999"), warning);
        assertTrue(Files.readString(study.model()).contains("on 2005-05-03 (99999"));
        String key = warning.replaceFirst("(?s).*?data\\.(exclude: \\[.*?]).*", "$1");
        Cli mended = study.run("data: {files: [flows.csv], " + key + "}\n" + SmallStudy.GRAPH);
        assertEquals(0, mended.exit(), mended.err());
        assertFalse(mended.err().contains("spike")
                || study.outputs().get("events.csv").contains(",99999,"));
    }

    @Test
    void showsARealDownload() {
        String out = Cli.succeed("inspect", Cli.shared("data/formats")).out();
        assertTrue(out.startsWith("Read as usgs: "), out);
        assertTrue(out.replaceAll(" +", " ").endsWith("02177000 ft3/s 2012-09-01 2012-10-01 31 0 0 185 1470\n"), out);
    }

    @Test
    void aFlagSettlesWhatTheErrorNames() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), "date,a\n01/02/2020,1\n");
        Cli.run("inspect", file).assertRefused("f.csv: line 2", "date-format");
        Cli result = Cli.succeed("inspect", "--json", "--date-format", "month-first", file);
        assertEquals("2020-01-02", result.json().at("/stations/0/first").asText());
    }

    @Test
    void everyOptionOfTheReadersIsAFlagAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("limitset.root"), "docs/inputs.md"));
        List<String> names = Limitset.load().plugins().stream()
                .filter(plugin -> plugin.kind().equals("reader"))
                .flatMap(plugin -> plugin.options().stream().map(Option::name))
                .distinct()
                .toList();
        assertFalse(names.isEmpty());
        for (String name : names) {
            DataOptions flags = CommandLine.populateCommand(new DataOptions(), "--" + name + "=1", "f.csv");
            assertEquals(Set.of(name), flags.readerOptions().keySet());
            assertTrue(manual.contains("| `" + name + "` |"), name);
        }
    }

    @Test
    void aCommaInAFlagMayBeDecimalOrPartOfAName() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), """
                date;Ribble, Samlesbury;b;c
                2020-01-01;9;closed;1
                2020-01-02;-99,9;9999;1
                2020-01-03;2,5;3;1
                """);
        for (String columns : List.of("Ribble, Samlesbury,b", "Ribble, Samlesbury, b")) {
            Cli result =
                    Cli.succeed("inspect", "--json", "--missing-values=closed,-99,9,9999", "--columns", columns, file);
            assertEquals(2, result.json().at("/stations").size());
            assertEquals(
                    "Ribble, Samlesbury", result.json().at("/stations/0/name").asText());
            assertEquals(2, result.json().at("/stations/0/values").asInt());
            assertEquals(9, result.json().at("/stations/0/max").asDouble());
            assertEquals(1, result.json().at("/stations/1/values").asInt());
        }
        assertEquals(List.of("n/a", "Ice", "-99", "9", "-1"), CommaList.marks(List.of("n/a,Ice", "-99, 9,-1")));
        Cli.run("inspect", "--missing-values=-99,9,9", file).assertRefused("put a space after each");
    }

    @Test
    void whatAStudyNamesIsAStationWhateverItLooksLike() throws IOException {
        Files.writeString(folder.resolve("wide.csv"), "date,Rain,Index,a,flow,stage\n2020-01-01,1.5,2.5,3.5,4.5,0.7\n");
        Files.writeString(folder.resolve("avon.csv"), "# station: 53018\ndate,flow\n2020-01-01,5.5\n");
        Files.writeString(folder.resolve("brue.csv"), "# station: 52010\ndate,flow\n2020-01-01,6.5\n");
        Path study = Files.writeString(folder.resolve("s.yaml"), """
                data: {files: [wide.csv, avon.csv, brue.csv], known-stations: Index}
                graph: {edges: [[rain, a], [a, flow], [flow, avon], [avon, 52010]]}
                """);
        Flows flows = StudyFile.read(study).load(Limitset.load()).flows();
        assertEquals(
                List.of("rain", "Index", "a", "flow", "avon", "52010"),
                flows.stations().stream().map(Flows.Station::name).toList());
        for (int j = 0; j < 6; j++) {
            assertEquals(j + 1.5, flows.value(0, j));
        }
    }

    @Test
    void aStudyAsksForOneUnit() throws IOException {
        Files.writeString(folder.resolve("f.csv"), "date,a (l/s),b (m3/s)\n2020-01-01,1500,2\n");
        Path study = Files.writeString(folder.resolve("s.yaml"), "data: {files: [f.csv], convert-to: m3/s}\n");
        StudyDocument document = StudyDocument.read(study);
        assertEquals(
                1.5,
                document.readData(Limitset.load(), document.dataFiles()).flows().value(0, 0));
    }
}
