package org.limitset.engine.result;

import java.util.List;
import java.util.stream.Stream;
import org.limitset.engine.study.Design;

/**
 * Flows that are exceeded once in so many years.
 *
 * @param design what was asked for
 * @param mostLikely the flows of highest density among all that are so rare, one per station of the design
 * @param curve for a pair, such flows in increasing order at the first station; otherwise none
 * @param warnings reasons to doubt it
 */
public record DesignFlood(
        Design design, List<ReturnLevel> mostLikely, List<List<ReturnLevel>> curve, List<String> warnings) {
    /** Returns the most likely point, and then those of the curve. */
    public List<List<ReturnLevel>> points() {
        return Stream.concat(Stream.of(mostLikely), curve.stream()).toList();
    }
}
