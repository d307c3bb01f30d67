package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the tutorial's commands in order, with its files in an empty folder, and with fewer replicates and families. */
class TutorialTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^limitset (.*?)(?: > (\\S+))?$");

    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException {
        String tutorial = Files.readString(Path.of(System.getProperty("limitset.root"), "docs/tutorial.md"));
        for (MatchResult command : COMMAND.matcher(tutorial).results().toList()) {
            String line = command.group(1)
                    .replaceAll("--replicates \\d+", "--replicates 10")
                    .replaceFirst("^compare", "compare --families auto,gaussian,exp-gaussian")
                    .replaceFirst("^(run|compare)", "$1 --out out");
            Cli result = Cli.succeed(Arrays.stream(line.split(" "))
                    .map(word -> word.matches("out|downloads|.*\\.(csv|yaml)") ? folder.resolve(word) : word)
                    .toArray());
            if (command.group(2) != null) {
                Files.writeString(folder.resolve(command.group(2)), result.out());
            }
        }
        assertEquals(
                10,
                Cli.json(folder.resolve("out/results.json"))
                        .at("/bootstrap/replicates")
                        .asInt());
        assertTrue(Files.exists(folder.resolve("event-set.csv")));
    }
}
