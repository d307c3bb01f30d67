package org.limitset.io.internal.study;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.limitset.api.InputException;

/** Damages a text at random, and checks that reading it ends in a result or in an error that names the file. */
final class Mutation {
    private static final List<String> INSERTS = List.of(
            "\n", "\t", " ", ",", ";", ": ", "- ", "[", "]", "{", "}", "\"", "'", "#", "&a ", "*a", "!!set ", "<<", "?",
            "|", "~", "\"\\U9", "-1", "e400", "\0", "\u0085", "\u0007", "---");

    private Mutation() {}

    static void check(String original, long seed, Consumer<Path> read) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(random.nextBoolean() ? 2 : 12),
                    random.nextBoolean() ? "" : INSERTS.get(random.nextInt(INSERTS.size())));
        }
        Path file = Files.writeString(Files.createTempFile("damaged", ""), text);
        try {
            read.accept(file);
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith(file + ": "), e::getMessage);
        } finally {
            Files.delete(file);
        }
    }
}
