package org.limitset.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.limitset.api.InputException;
import org.limitset.engine.result.ConvergenceException;

/** What the user is told when work fails. */
public final class Failures {
    private Failures() {}

    /** Returns a message, which has a stack trace only for a fault in the code. */
    public static String describe(Throwable error) {
        if (error instanceof InputException || error instanceof ConvergenceException) {
            return String.valueOf(error.getMessage());
        }
        if (error instanceof UncheckedIOException unchecked) {
            return String.valueOf(unchecked.getCause());
        }
        if (error instanceof IOException) {
            return error.toString();
        }
        if (error instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx4g";
        }
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return "a fault in limitset or a plugin:" + System.lineSeparator()
                + trace.toString().stripTrailing();
    }
}
