package org.limitset.cli;

import org.limitset.engine.Limitset;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads (default: one per processor). No number depends on it.")
    private int count = Runtime.getRuntime().availableProcessors();

    Limitset applyTo(Limitset limitset) {
        return limitset.withThreads(count);
    }
}
