package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * What one command did, run in this JVM.
 *
 * @param exit its exit code
 * @param out its standard output
 * @param err its standard error
 */
public record Cli(int exit, String out, String err) {

    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli succeed(Object... arguments) {
        Cli result = run(arguments);
        assertEquals(0, result.exit(), result.err());
        return result;
    }

    /** Returns a file of the reference data, or skips the test if there is none. */
    public static Path shared(String file) {
        Path path =
                Path.of(System.getProperty("limitset.shared", "../../shared")).resolve(file);
        assumeTrue(Files.exists(path), "skipped: no reference data at " + path);
        return path;
    }

    public static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** Returns standard output as JSON. */
    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    /** Asserts exit code 2, no result, and one error without a stack trace that holds all of some texts. */
    public void assertRefused(String... texts) {
        assertEquals(2, exit, err);
        assertEquals("", out);
        assertEquals(1, err.lines().filter(line -> line.startsWith("error: ")).count(), err);
        assertFalse(err.contains("\tat "), err);
        for (String text : texts) {
            assertTrue(err.contains(text), () -> "expected '" + text + "' in: " + err);
        }
    }
}
