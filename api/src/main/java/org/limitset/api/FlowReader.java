package org.limitset.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.limitset.api.internal.NotFlows;

/** A file format that holds flows. The reader that best recognises a file's content reads it. */
public interface FlowReader extends Plugin {

    /** How sure a reader is that a file is in its format, from least to most. */
    enum Match {
        /** It is not. */
        NO,
        /** It could be, for a general format that yields to a specific one. */
        POSSIBLE,
        /** It carries the marks of this format. */
        CERTAIN
    }

    /** Looks at the start of a file, never at its name alone. */
    Match recognise(Path file) throws IOException;

    /**
     * Reads a file.
     *
     * @param warnings takes what the user should know about a file that could be read
     * @throws InputException naming the line, the cause and the remedy; the caller adds the file
     */
    Flows read(Path file, Options options, Consumer<String> warnings) throws IOException;

    /**
     * Reads a file of flood peaks. By default a format holds none.
     *
     * @param warnings takes what the user should know about a file that could be read
     * @throws InputException as {@link #read} does
     */
    default Peaks readPeaks(Path file, Options options, Consumer<String> warnings) throws IOException {
        throw NotFlows.because("the reader '" + name() + "' reads no peaks", "list daily flows under data.files");
    }
}
