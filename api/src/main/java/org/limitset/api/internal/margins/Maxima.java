package org.limitset.api.internal.margins;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.FloodRecord.Year;

/** What families and the engine ask of a station's years. */
public final class Maxima {
    private Maxima() {}

    /** Returns the whole, gauged years whose largest flow is known exactly. */
    public static List<Year> among(List<Year> years) {
        return years.stream()
                .filter(year -> year.gauged() && year.isExact() && year.isWhole())
                .toList();
    }

    /** Returns the flows of exact years, from the least up. */
    public static double[] sorted(List<Year> exact) {
        return exact.stream().mapToDouble(Year::upper).sorted().toArray();
    }

    /** Returns those of the years that were not dry. */
    public static double[] floods(List<Year> exact) {
        return Arrays.stream(sorted(exact)).filter(flow -> flow > 0).toArray();
    }

    /** Returns how many different floods there are among those. */
    public static long distinct(List<Year> exact) {
        return Arrays.stream(floods(exact)).distinct().count();
    }
}
