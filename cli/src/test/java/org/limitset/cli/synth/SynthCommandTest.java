package org.limitset.cli.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.InputException;
import picocli.CommandLine;

class SynthCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("limitset.root"));

    @TempDir
    Path folder;

    private static List<String> synth(String... arguments) throws IOException {
        SynthCommand command = new SynthCommand();
        StringWriter out = new StringWriter();
        new CommandLine(command).setOut(new PrintWriter(out)).parseArgs(arguments);
        command.call();
        return out.toString().lines().toList();
    }

    @Test
    void writesLabelledDailyFlowsWithGapsByDefault() throws IOException {
        List<String> lines = synth();
        assertTrue(lines.get(0).startsWith("# Synthetic daily flows"));
        assertEquals("date,s01,s02,s03,s04,s05,s06,s07,s08,s09,s10", lines.get(1));
        assertTrue(lines.get(lines.size() - 1).startsWith("2023-12-31,"));
        assertTrue(lines.stream().anyMatch(line -> line.contains(",,")));
    }

    @Test
    void writesEventsAndTheirTree() throws IOException {
        Path edges = folder.resolve("edges.csv");
        List<String> lines = synth("--events", "50", "--stations", "2", "--edges-out", edges.toString());
        assertEquals(52, lines.size());
        assertEquals("s1,s2", lines.get(1));
        assertEquals(List.of("upstream,downstream", "s2,s1"), Files.readAllLines(edges));
        assertNotEquals(
                lines.get(2),
                synth("--events", "50", "--stations", "2", "--seed", "2").get(2));
    }

    @Test
    void thePrestonFlowsAreWhatTheDocumentedCommandMakes() throws IOException {
        List<String> words = Files.readAllLines(ROOT.resolve("examples/preston/README.md")).stream()
                .filter(line -> line.contains("./limitset synth"))
                .flatMap(line -> Arrays.stream(line.strip().split(" ")))
                .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
                .toList();
        int out = words.indexOf("--out");
        assertEquals(
                Files.readAllLines(Path.of(words.get(out + 1))),
                synth(words.subList(2, out).toArray(String[]::new)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model gausian | did you mean 'gaussian'",
                "--stations 1 | --stations must be from 2",
                "--correlation 0.9,0.5 | LOW,HIGH",
                "--gamma 0.5 | --model logistic",
                "--model logistic --gamma 2 | at most 1",
                "--events 10 --years 3 | for daily flows",
                "--scale s99=3 | unknown station 's99'"
            })
    void namesWhatIsWrong(String arguments, String expected) {
        String message = assertThrows(InputException.class, () -> synth(arguments.split(" ")))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void refusesEdgesThatAreNoTree() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "upstream,downstream\na,b\nb,c\nc,a\n");
        String message = assertThrows(InputException.class, () -> synth("--edges", edges.toString()))
                .getMessage();
        assertTrue(message.contains("one tree"), message);
    }
}
