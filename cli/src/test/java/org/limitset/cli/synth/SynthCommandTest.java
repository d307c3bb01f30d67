package org.limitset.cli.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.cli.Cli;

class SynthCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("limitset.root"));

    @TempDir
    Path folder;

    private static Cli run(String... arguments) {
        return Cli.run(
                Stream.concat(Stream.of("synth"), Arrays.stream(arguments)).toArray());
    }

    private static List<String> synth(String... arguments) {
        Cli result = run(arguments);
        assertEquals(0, result.exit(), result.err());
        return result.out().lines().toList();
    }

    @Test
    void writesLabelledDailyFlowsWithGapsByDefault() {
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
        run(arguments.split(" ")).assertRefused(expected);
    }

    @Test
    void refusesEdgesThatAreNoTree() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "upstream,downstream\na,b\nb,c\nc,a\n");
        run("--edges", edges.toString()).assertRefused("one tree");
    }

    @Test
    void keepsTheFirstEdgeOfAListWithoutAHeader() throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "a,b\nb,c\n");
        assertEquals(
                "a,b,c", synth("--edges", edges.toString(), "--events", "1").get(1));
        run("--edges", edges.toString(), "--out", edges.toString()).assertRefused("would replace an input");
    }
}
