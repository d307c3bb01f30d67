package org.limitset.engine.internal.distribution;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Independent events with exponential margins, in which each river's flood comes once, at its crest. It may be shared by
 * threads.
 */
public interface Crests {

    /** Returns endless events, each in an array that may be used again. */
    Supplier<double[]> events(RandomGenerator random);

    /** Returns what draws events given one station's value, if that can be done at about the cost of plain ones. */
    default Optional<Leading> leading() {
        return Optional.empty();
    }

    /** Draws events given one station's value. */
    @FunctionalInterface
    interface Leading {

        /**
         * Draws an event for each value, and hands over those in which the station is the highest, with their positions.
         * Each follows from its own value and key, whatever the others are.
         *
         * @param survivals the station's values, each as the chance of a higher one
         * @param keys random numbers
         */
        void draw(int station, double[] survivals, long[] keys, ObjIntConsumer<double[]> led);
    }

    /** How often two stations must have their crests in one event. */
    @FunctionalInterface
    interface Joint {

        /** Returns the chance that both are above the level that each passes alone with a given chance. */
        double chance(int first, int second, double alone);
    }
}
