package org.limitset.engine.internal.simulation;

import java.util.List;
import java.util.function.Consumer;

/** Gives each event its place in the year. */
@FunctionalInterface
interface Placing {
    /** Leaves events undated, in the order in which they were drawn. */
    Placing AS_DRAWN = (year, size, events, placed) -> {
        for (int i = 0; i < events.size(); i++) {
            placed.accept(new Years.Occurrence(year, i + 1, 0, events.get(i)));
        }
    };

    /**
     * Hands over a year's events in order.
     *
     * @param size how many events the year holds
     * @param events all of them, or only the highest
     */
    void place(long year, int size, List<Years.Event> events, Consumer<Years.Occurrence> placed);
}
