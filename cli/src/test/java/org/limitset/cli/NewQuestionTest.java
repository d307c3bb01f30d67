package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.cli.toy.Freeboard;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Words;

/** A question that is one file and one line of registration reaches every output. */
class NewQuestionTest {
    private static final int REPLICATES = 6;

    private static SmallStudy study;
    private static Cli run;
    private static Cli saved;
    private static JsonNode toy;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("toy/META-INF/services"));
        Files.writeString(services.resolve(Question.class.getName()), Freeboard.class.getName());
        study = SmallStudy.in(folder);
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withToy =
                new URLClassLoader(new URL[] {folder.resolve("toy").toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withToy);
            run = study.run(
                    SmallStudy.DATA + SmallStudy.GRAPH + "return-levels: [50]\nfootprints: []\nchi: []\n",
                    "--replicates",
                    REPLICATES);
            assertEquals(0, run.exit(), run.err());
            saved = Cli.succeed(
                    "results", study.model(), "--only", "toy-freeboard", "--replicates", REPLICATES, "--json");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
        toy = study.results().at("/toyFreeboard/1");
    }

    @Test
    void itsJsonHasTheIntervalOfTheFlowThatItScales() throws IOException {
        JsonNode level = study.results().at("/returnLevels/1");
        assertEquals("b", toy.get("station").asText());
        assertEquals("daily", toy.get("of").asText());
        assertTrue(part("lower") < part("upper"));
        for (String part : List.of("estimate", "lower", "upper")) {
            assertEquals(level.get("flow").get(part).asDouble() / 10, part(part), 1e-9);
        }
    }

    @Test
    void itHasACsvFile() throws IOException {
        List<String> lines = study.outputs().get("toy-freeboard.csv").lines().toList();
        assertEquals("station,spare_flow,lower,upper,unit,of", lines.get(0));
        assertEquals("b," + part("estimate") + "," + part("lower") + "," + part("upper") + ",,daily", lines.get(2));
    }

    @Test
    void theConsoleAndTheReportShowIt() throws IOException {
        String interval = Words.flow(part("lower")) + " to " + Words.flow(part("upper"));
        for (String shown : List.of(run.out(), study.outputs().get("report.html"))) {
            for (String text :
                    List.of("Toy freeboard", "Spare flow", Words.flow(part("estimate")), interval, "daily mean")) {
                assertTrue(shown.contains(text), text);
            }
        }
    }

    @Test
    void aSavedModelAnswersItAlike() throws IOException {
        assertEquals(study.results().get("toyFreeboard"), saved.json().get("toyFreeboard"));
        assertEquals(1, saved.json().size());
    }

    @Test
    void withoutItsLineItIsUnknown() {
        Cli.run("results", study.model(), "--only", "toy-freeboard").assertRefused("toy-freeboard", "footprints");
    }

    private static double part(String name) {
        return toy.get("spareFlow").get(name).asDouble();
    }
}
