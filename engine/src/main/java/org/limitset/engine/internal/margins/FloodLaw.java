package org.limitset.engine.internal.margins;

import org.limitset.engine.result.Events;

/**
 * How a station's events above a level add up to years with a flood. A slow river's flood spans many events, and floods bunch
 * into wet years.
 */
public interface FloodLaw {
    /** Returns the chance that a year has a flood above the level that this share of events is above. */
    double annual(double perEvent);

    /** Returns the share of events above the level that has this chance in a year. */
    double perEvent(double annual);

    /** Returns λ = −log(1 − the annual chance) at a level on the exponential scale. */
    default double floods(double x) {
        return -Math.log1p(-annual(Math.exp(-x)));
    }

    /** Returns the level on the exponential scale that has this λ. */
    default double level(double floods) {
        return -Math.log(perEvent(-Math.expm1(-floods)));
    }

    /**
     * The law that tails of events share, in which each event is a flood.
     *
     * @param events their rate and their clustering
     */
    record Shared(Events events) implements FloodLaw {
        @Override
        public double annual(double perEvent) {
            return events.annual(perEvent);
        }

        @Override
        public double perEvent(double annual) {
            return events.perEvent(annual);
        }
    }
}
