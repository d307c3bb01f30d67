package org.limitset.engine.result;

import java.nio.file.Path;
import java.util.List;
import org.limitset.api.Flows;

/**
 * What was read from flow files.
 *
 * @param flows the files' flows, joined by date
 * @param sources the files that they came from
 * @param warnings what the user should know about those files
 */
public record Reading(Flows flows, List<Source> sources, List<String> warnings) {

    /**
     * One file.
     *
     * @param path where it is
     * @param reader the name of the plugin that read it
     */
    public record Source(Path path, String reader) {}

    /** Copies the lists. */
    public Reading {
        sources = List.copyOf(sources);
        warnings = List.copyOf(warnings);
    }
}
