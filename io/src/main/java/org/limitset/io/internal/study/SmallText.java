package org.limitset.io.internal.study;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.limitset.api.InputException;
import org.limitset.api.TextFile;

/** Reads the whole of a file that people write by hand. */
final class SmallText {
    private static final int LONGEST = 2_000_000;

    private SmallText() {}

    static String read(Path file) {
        try {
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new InputException(
                        Files.exists(file) ? "this is a folder; name a file" : "no such file; check the path");
            }
            StringBuilder text = new StringBuilder();
            try (Reader reader = TextFile.open(file)) {
                char[] block = new char[1 << 13];
                for (int n = 0; n >= 0 && text.length() <= LONGEST; n = reader.read(block)) {
                    text.append(block, 0, n);
                }
            }
            if (text.length() > LONGEST) {
                throw new InputException("it is longer than the limit of " + LONGEST
                        + " characters for a study, an edge list or locations; check that it is the right file");
            }
            return text.toString();
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(file + ": cannot be read (" + cause + ")", e);
        }
    }
}
