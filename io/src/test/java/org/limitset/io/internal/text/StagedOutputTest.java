package org.limitset.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedOutputTest {
    @TempDir
    Path folder;

    /** A run that stages a file, says so, and waits to be killed. */
    static final class Waiting {
        public static void main(String[] arguments) throws IOException {
            StagedOutput.in(Path.of(arguments[0]), List.of()).write("a", "never placed");
            System.out.println();
            System.in.read();
        }
    }

    @Test
    void ifOneOutputCannotBeReplacedNoneIs() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        Files.writeString(folder.resolve("retired"), "old");
        try (StagedOutput output = StagedOutput.in(folder, List.of())) {
            output.write("a", "new");
            output.retire("retired");
            output.write("b", "new");
            output.write("c", "new");
            Files.createDirectories(folder.resolve("c/in the way"));
            assertTrue(
                    assertThrows(IOException.class, output::commit).getMessage().contains("earlier ones are kept"));
        }
        assertEquals(List.of("a", "c", "retired"), names());
        assertEquals("old", Files.readString(folder.resolve("a")));
    }

    @Test
    void aKilledRunsFolderIsClearedAndALiveOnesIsNot() throws IOException, InterruptedException {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Waiting.class.getName(),
                        folder.toString())
                .start();
        try {
            assertTrue(run.getInputStream().read() >= 0);
            write("b");
            assertEquals(2, names().size());
        } finally {
            run.destroyForcibly().waitFor();
        }
        assertEquals(2, names().size());
        write("b");
        assertEquals(List.of("b"), names());
    }

    @Test
    void aRunKilledWhileReplacingIsUndone() throws IOException {
        Path staging = folder.resolve(".limitset-1");
        Files.writeString(Files.createDirectories(staging.resolve("old")).resolve("a"), "old");
        Files.writeString(staging.resolve("lock"), "x");
        Files.writeString(folder.resolve("a"), "half of a new run");
        write("b");
        assertEquals(List.of("a", "b"), names());
        assertEquals("old", Files.readString(folder.resolve("a")));
    }

    private void write(String name) throws IOException {
        StagedOutput.toFile(folder.resolve(name), List.of(), writer -> writer.append("text"));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }
}
