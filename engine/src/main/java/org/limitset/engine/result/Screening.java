package org.limitset.engine.result;

import java.time.LocalDate;
import java.util.List;

/**
 * What looks wrong in daily records.
 *
 * @param suspects every stretch that does, by kind and then by station
 * @param warnings one for each kind, which names the first few
 */
public record Screening(List<Suspect> suspects, List<String> warnings) {

    /** The faults that are looked for. */
    public enum Kind {
        /** A few days far above those on either side. */
        SPIKE,
        /** Months or years that are all too high or too low by one large factor. */
        UNIT_CHANGE,
        /** Years that differ from those before them. */
        STEP,
        /** A steady drift. */
        TREND,
        /** One value repeated for longer than the river explains. */
        CONSTANT_RUN,
        /** A gap in a flood, at a station that has more of those than chance explains. */
        GAP_IN_FLOOD
    }

    /**
     * Days of one station's record.
     *
     * @param kind what seems wrong with them
     * @param station its name
     * @param from the first day
     * @param to the last day
     * @param evidence what was seen, in words
     */
    public record Suspect(Kind kind, String station, LocalDate from, LocalDate to, String evidence) {}
}
