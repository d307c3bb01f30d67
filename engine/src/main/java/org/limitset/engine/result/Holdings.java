package org.limitset.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was read from files that may hold daily flows or peaks. At least one of the two is present.
 *
 * @param flows the files of flows; their warnings include those of any file that holds neither
 * @param peaks the files of peaks
 */
public record Holdings(Optional<Reading> flows, Optional<PeakReading> peaks) {
    /** Returns the warnings of both. */
    public List<String> warnings() {
        return Stream.concat(
                        flows.stream().map(Reading::warnings), peaks.stream().map(PeakReading::warnings))
                .flatMap(List::stream)
                .toList();
    }
}
