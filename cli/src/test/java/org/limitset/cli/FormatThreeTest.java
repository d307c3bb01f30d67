package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.StationCurve;
import org.limitset.io.ModelFile;
import org.limitset.io.StudyFile;

/** Files that format 3 wrote must open in every release, and give the answers that they gave then. */
class FormatThreeTest {
    private static final Path FIXTURES =
            Path.of(System.getProperty("limitset.root"), "cli/src/test/resources/format-3");

    /** These are integrated numerically, so another rule may move them by its error. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --exceed s1=800,s2=10y,s4=6x | 0.01712596527404045
            --exceed s1=800,s2=20y,s3=200 --at-least 2 | 0.05074079085544633
            --exceed s3=20y --below s4=10y | 0.030830545250965447
            --total s1+s2=1200 | 0.02867660123168983
            --exceed s1=100y --when warming=1.5,swing=1 | 0.0004498202424375257
            --exceed s1=100y,s4=100y --uplift 1.2 | 0.004264995117748041
            """)
    void theModelGivesItsAnswers(String question, double answer) throws IOException {
        Object[] arguments = Stream.concat(Stream.of("query", FIXTURES, "--json"), Arrays.stream(question.split(" ")))
                .toArray();
        assertEquals(1, Cli.succeed(arguments).json().at("/annual/estimate").asDouble() / answer, 0.01);
    }

    @Test
    void linksThatChangeWithTheLevelKeepTheirSlopes(@TempDir Path out) throws IOException {
        Path sloped = FIXTURES.resolve("sloped");
        assertEquals(
                1,
                Cli.succeed("query", sloped, "--exceed", "s1=9x,s2=9x,s3=9x,s4=9x,s5=9x", "--json")
                                .json()
                                .at("/perEvent/estimate")
                                .asDouble()
                        / 5.4047e-5,
                0.02);
        assertEquals(
                1,
                Cli.succeed("query", sloped, "--exceed", "s1=7x,s5=7x", "--json")
                                .json()
                                .at("/perEvent/estimate")
                                .asDouble()
                        / 5.1120e-4,
                0.02);
        Limitset limitset = Limitset.load();
        ModelFile.write(limitset, ModelFile.read(limitset, sloped, Assertions::fail), out.resolve("again.json"));
        assertEquals(
                Cli.json(sloped.resolve("model.json")).get("network"),
                Cli.json(out.resolve("again.json")).get("network"));
    }

    @Test
    void theModelOpensWholeAndTheStudyStillRuns(@TempDir Path out) throws IOException {
        Limitset limitset = Limitset.load();
        Model model = ModelFile.read(limitset, FIXTURES, Assertions::fail);
        assertEquals(StudyFile.read(FIXTURES.resolve("study.yaml")).study(), model.study());
        assertEquals(
                List.of("auto", "log-pearson3", "table", "pooled"),
                model.curves().stream().map(StationCurve::family).toList());
        assertEquals(
                19,
                model.curves().get(0).years().stream()
                        .filter(year -> !year.gauged())
                        .count());
        ModelFile.write(limitset, model, out.resolve("again.json"));
        for (String part : new String[] {"data", "margins", "state", "fit", "network", "dates", "flows"}) {
            assertEquals(
                    Cli.json(FIXTURES.resolve("model.json")).get(part),
                    Cli.json(out.resolve("again.json")).get(part),
                    part);
        }
        Cli.succeed("run", FIXTURES.resolve("study.yaml"), "--out", out, "--replicates", 5);
        assertEquals(
                0, Cli.json(out.resolve("results.json")).at("/bootstrap/failed").asInt(-1));
    }
}
