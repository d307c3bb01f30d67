package org.limitset.engine.result;

import java.util.List;

/**
 * The sum of some stations' peak flows that one event exceeds once in so many years.
 *
 * @param years the return period
 * @param flow the sum
 * @param unit that of the sum, or an empty text if it is not known
 * @param split each station's flow, in its own unit, when the sum is at that level and shared as it is on average
 * @param warnings reasons to doubt it
 * @param numericalError the relative standard error of the sum's probability: 0 if it is exact, and NaN if none could be
 *     had
 */
public record TotalLevel(
        double years, double flow, String unit, List<ReturnLevel> split, List<String> warnings, double numericalError) {
    /** Creates a sum with no numerical error. */
    public TotalLevel(double years, double flow, String unit, List<ReturnLevel> split, List<String> warnings) {
        this(years, flow, unit, split, warnings, 0);
    }
}
