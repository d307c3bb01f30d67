package org.limitset.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.cli.Main;

class FloodProbabilityTest {
    private static final Path ROOT = Path.of(System.getProperty("limitset.root"));
    private static final Path FLOWS = ROOT.resolve("examples/preston/synthetic-flows.csv");

    @Test
    void theManualShowsTheProgram() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/java-api.md"));
        String shown = manual.substring(manual.indexOf("```java\n") + 8).split("```", 2)[0];
        assertTrue(Files.readString(ROOT.resolve("examples/src/main/java/org/limitset/examples/FloodProbability.java"))
                .contains("args) {\n" + shown.indent(8) + "    }"));
    }

    @Test
    void theProgramAnswersAsTheCommandDoes(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                data: {stations: [3, 4, 7]}
                graph: {edges: [[3, 7], [4, 7]]}
                queries: [{name: both, exceed: {3: 860, 4: {return-period: 100}}}]
                """);
        StringWriter log = new StringWriter();
        Main.run(
                new PrintWriter(log),
                new PrintWriter(log),
                "run",
                study.toString(),
                "--out",
                folder.toString(),
                "--data",
                FLOWS.toString());
        assertTrue(Files.exists(folder.resolve("results.json")), log.toString());
        double years = new ObjectMapper()
                .readTree(folder.resolve("results.json").toFile())
                .at("/queries/0/returnPeriod")
                .asDouble();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            FloodProbability.main(new String[] {FLOWS.toString()});
        } finally {
            System.setOut(original);
        }
        assertEquals(
                "Once in " + Math.round(years) + " years",
                printed.toString(StandardCharsets.UTF_8).strip());
    }
}
