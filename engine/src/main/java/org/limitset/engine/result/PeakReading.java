package org.limitset.engine.result;

import java.util.List;
import org.limitset.api.Peaks;

/**
 * What was read from files of flood peaks.
 *
 * @param peaks the files' peaks, joined by station
 * @param sources the files that they came from
 * @param warnings what the user should know about those files
 */
public record PeakReading(Peaks peaks, List<Reading.Source> sources, List<String> warnings) {
    /** Copies the lists. */
    public PeakReading {
        sources = List.copyOf(sources);
        warnings = List.copyOf(warnings);
    }
}
