package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Standard output and the terminal. .ci/check-package tries the launcher's part. */
class StreamsTest {
    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        Path stored = Path.of(System.getProperty("limitset.root"), "cli/src/test/resources/format-1");
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        for (List<String> command : List.of(
                List.of("synth", "--events", "5"),
                List.of("init", stored.resolve("synthetic-flows.csv").toString()),
                List.of("query", stored.toString(), "--exceed", "s1=500"),
                List.of("plugins"))) {
            StringWriter err = new StringWriter();
            int exit = Main.run(
                    new PrintWriter(full, false, StandardCharsets.UTF_8),
                    new PrintWriter(err),
                    command.toArray(String[]::new));
            assertEquals(1, exit, command.get(0));
            assertTrue(err.toString().contains("error: standard output cannot be written"), err.toString());
        }
    }

    @Test
    void withoutTheShellLaunchersWordTheConsoleDecidesOnAProgressBar() {
        Object console = new Object();
        assertTrue(Progress.onTerminal(null, console));
        assertFalse(Progress.onTerminal(null, null));
        assertFalse(Progress.onTerminal("false", console));
        assertTrue(Progress.onTerminal("true", null));
    }
}
