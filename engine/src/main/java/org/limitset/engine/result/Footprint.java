package org.limitset.engine.result;

import java.util.List;

/**
 * How many stations pass their T-year flows in one event. The first extent's annual probability is the chance that some
 * station does so in a year.
 *
 * @param years T
 * @param extents one for each number of stations, from 1 to all
 */
public record Footprint(double years, List<Extent> extents) {

    /**
     * The events in which at least so many stations pass their flows.
     *
     * @param stations how many
     * @param perEvent the probability in one event; NaN where that is too small to compute
     * @param annual the probability in one year, likewise
     * @param observed how many such events the record has
     * @param expected how many the model expects in the record, given its gaps
     * @param numericalError the relative standard error of the probabilities: 0 if they are exact, and NaN if none could
     *     be had
     */
    public record Extent(
            int stations, double perEvent, double annual, int observed, double expected, double numericalError) {
        /** Creates an extent with no numerical error. */
        public Extent(int stations, double perEvent, double annual, int observed, double expected) {
            this(stations, perEvent, annual, observed, expected, 0);
        }
    }
}
