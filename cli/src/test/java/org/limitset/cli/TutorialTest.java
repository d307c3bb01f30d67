package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the tutorial's commands in order, in an empty folder, but with fewer replicates and families. */
class TutorialTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^limitset (.*?)(?: > (\\S+))?$");

    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException, InterruptedException {
        String tutorial = Files.readString(Path.of(System.getProperty("limitset.root"), "docs/tutorial.md"));
        for (MatchResult command : COMMAND.matcher(tutorial).results().toList()) {
            List<String> line = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()));
            line.addAll(List.of(command.group(1)
                    .replaceAll("--replicates \\d+", "--replicates 10")
                    .replace("compare ", "compare --families auto,gaussian,exp-gaussian ")
                    .split(" ")));
            Path errors = folder.resolve("errors.log");
            int exit = new ProcessBuilder(line)
                    .directory(folder.toFile())
                    .redirectOutput(folder.resolve(Objects.requireNonNullElse(command.group(2), "printed.log"))
                            .toFile())
                    .redirectError(errors.toFile())
                    .start()
                    .waitFor();
            assertEquals(0, exit, command.group() + "\n" + Files.readString(errors));
        }
        assertEquals(
                10,
                Cli.json(folder.resolve("out/results.json"))
                        .at("/bootstrap/replicates")
                        .asInt());
        assertTrue(Files.exists(folder.resolve("event-set.csv")));
    }
}
