package org.limitset.engine.study;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Days of one station's record that are not to be used. They become gaps.
 *
 * @param station whose values are left out
 * @param from the first day left out; empty for the start of the record
 * @param to the last day left out; empty for the end of the record
 */
public record Exclusion(String station, Optional<LocalDate> from, Optional<LocalDate> to) {

    /** Checks the period. */
    public Exclusion {
        Checks.require(
                from.isPresent() || to.isPresent(), "data.exclude", "a station with a date or a period", station);
        if (from.isPresent() && to.isPresent()) {
            Checks.require(!to.get().isBefore(from.get()), "data.exclude.to", "on or after " + from.get(), to.get());
        }
    }

    /** Leaves out one day. */
    public static Exclusion on(String station, LocalDate day) {
        return new Exclusion(station, Optional.of(day), Optional.of(day));
    }
}
