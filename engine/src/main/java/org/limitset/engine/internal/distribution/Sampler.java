package org.limitset.engine.internal.distribution;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Workers;

/** The ways to draw events from one distribution. It may be shared by threads, but its sources may not. */
public interface Sampler {
    /** Returns endless events. */
    EventSource events(RandomGenerator random);

    /**
     * Returns events that each hold floods once, at their crests. By default they have the dependence of plain ones.
     *
     * @param alone a crest's chance at the level at which joint floods are to be matched
     */
    default Crests crests(double alone, Crests.Joint joint, Workers workers) {
        return random -> events(random)::next;
    }

    /** Returns endless events that all lie in a region, which must be possible. */
    EventSource given(Region region, RandomGenerator random);

    /** Returns endless events beyond k times the model's threshold, with their probability. */
    Tail beyond(double k, RandomGenerator random);

    /** Returns the factor by which the threshold may be scaled and still have all of a region beyond it. */
    double reach(Region region);

    /** Returns what counts of simulated events are corrected to, if their margins are not exact. */
    TrueMargins countCorrection();

    /** Returns whether simulated years must all come from one stream of random numbers, and so from one thread. */
    boolean needsOneStream();

    /** Returns whether its flows are good to their last digit. Otherwise they come from tables, and are good to six. */
    boolean keepsEveryDigit();

    /**
     * Events beyond a threshold.
     *
     * @param probability gives the chance that an event lies there
     * @param events the events
     */
    record Tail(DoubleSupplier probability, EventSource events) {}
}
