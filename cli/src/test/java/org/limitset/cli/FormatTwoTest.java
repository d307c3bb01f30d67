package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.study.Study;
import org.limitset.io.ModelFile;
import org.limitset.io.StudyFile;

/** Files that format 2 wrote must open in every release, and give the answers that they gave then. */
class FormatTwoTest {
    private static final Path FIXTURES =
            Path.of(System.getProperty("limitset.root"), "cli/src/test/resources/format-2");

    /** These are integrated numerically, so another rule may move them by its error. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --exceed s1=500,s2=10y,s4=6x               | 5.528252300105352E-4
        --exceed s1=500,s2=300,s4=120 --at-least 2 | 7.515017497376525E-4
        --exceed s3=20y --below s4=10y             | 1.7057828812116124E-4
        --exceed s1=500 --given s2=300             | 0.9958502010874708
        --total s1+s2=900                          | 2.1564118284953174E-4
        --exceed s2=600                            | 2.2673521142238804E-6
        """)
    void theModelGivesItsAnswers(String question, double answer) throws IOException {
        Object[] arguments = Stream.concat(Stream.of("query", FIXTURES, "--json"), Arrays.stream(question.split(" ")))
                .toArray();
        assertEquals(1, Cli.succeed(arguments).json().at("/perEvent/estimate").asDouble() / answer, 0.01);
    }

    @Test
    void theModelOpensWholeAndTheStudyStillRuns(@TempDir Path out) throws IOException {
        Limitset limitset = Limitset.load();
        Model model = ModelFile.read(limitset, FIXTURES, Assertions::fail);
        assertEquals(
                StudyFile.read(FIXTURES.resolve("study.yaml")).study().toBuilder()
                        .marginMethod(Study.MarginMethod.POOLED)
                        .build(),
                model.study());
        assertEquals(Map.of("s1", 1), model.events().lags());
        assertTrue(Arrays.stream(model.events().flows().column(2)).anyMatch(Double::isNaN));
        ModelFile.write(limitset, model, out.resolve("again.json"));
        for (String part : new String[] {"data", "margins", "prior", "fit", "network", "dates", "flows"}) {
            assertEquals(
                    Cli.json(FIXTURES.resolve("model.json")).get(part),
                    Cli.json(out.resolve("again.json")).get(part),
                    part);
        }
        Cli.succeed("run", FIXTURES.resolve("study.yaml"), "--out", out);
    }
}
