package org.limitset.api;

import java.util.Arrays;
import java.util.List;
import org.limitset.api.internal.margins.Maxima;

/** What is known of one station's floods: the largest of each year, and its flow in each event. */
public interface FloodRecord {
    /**
     * What is known of one water year's largest flow.
     *
     * @param year the calendar year that holds most of it
     * @param lower the least that it was; 0 for a year that is known only to have stayed below some level
     * @param upper the most that it was, which may be infinite
     * @param share how much of the year's floods the record could have seen, which is 1 without gaps
     * @param gauged false for a year that is known from history
     */
    record Year(int year, double lower, double upper, double share, boolean gauged) {
        /** A year that could have seen this share of its floods passes for whole. */
        private static final double NEARLY_WHOLE = 0.8;

        /** Returns a whole, gauged year. */
        public static Year of(int year, double flow) {
            return new Year(year, flow, flow, 1, true);
        }

        /** Returns whether the flow is known, and not only a range. */
        public boolean isExact() {
            return lower == upper;
        }

        /** Returns whether its gaps are few enough to ignore. */
        public boolean isWhole() {
            return share >= NEARLY_WHOLE;
        }
    }

    /**
     * The events above the study's {@code margins.tail} quantile.
     *
     * @param level that quantile's level, such as 0.95
     * @param threshold its flow
     * @param excesses the different amounts by which events pass it, in increasing order
     * @param counts how often each occurs
     */
    @SuppressWarnings("ArrayRecordComponent") // made anew for each caller
    record Tail(double level, double threshold, double[] excesses, int[] counts) {
        /** Returns how many events it has. */
        public int size() {
            return Arrays.stream(counts).sum();
        }
    }

    /** Returns the station's name. */
    String station();

    /** Returns its years in order; none for undated events. */
    List<Year> years();

    /** Returns its flow in each of the network's events, with NaN in a gap. These are never peaks. */
    double[] events();

    /** Returns the tail of a draw of those events. */
    Tail tail(Draw draw);

    /** Returns the largest flows of the whole, gauged years, where they are known exactly. */
    default List<Year> maxima() {
        return Maxima.among(years());
    }
}
