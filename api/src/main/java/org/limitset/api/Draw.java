package org.limitset.api;

/** How often each year and each event counts in one fit. In a bootstrap, a draw is one replicate. */
public interface Draw {
    /** Each counts once. */
    Draw RECORD = new Draw() {};

    /** Returns how often a water year counts, at every station alike. */
    default int ofYear(int year) {
        return 1;
    }

    /** Returns how often an event counts. */
    default int ofEvent(int event) {
        return 1;
    }

    /**
     * Returns the next standard normal deviate of a replicate, and 0 for the record itself. It is for doubts that
     * resampling cannot show, such as how far a station lies from the mean of those that it borrows from.
     */
    default double deviate() {
        return 0;
    }
}
