package org.limitset.api.internal;

import java.util.Arrays;

/** Straight lines between points. */
public final class Lines {
    private Lines() {}

    /** Returns the height at some place, given two or more strictly increasing places. The end lines go on. */
    public static double through(double[] places, double[] heights, double at) {
        int found = Arrays.binarySearch(places, at);
        int k = Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
        return heights[k] + (at - places[k]) / (places[k + 1] - places[k]) * (heights[k + 1] - heights[k]);
    }
}
