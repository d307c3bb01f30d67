package org.limitset.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.limitset.engine.internal.Randomness;

/**
 * Puts a year's events in date order.
 *
 * <p>A year of n events is cut into n slots that each hold an equal share of the record's events. From the highest event
 * down, each draws a time from its season and takes the nearest free slot. So the months of all events are the record's,
 * and an event's place and date do not depend on whether lower ones were drawn.
 *
 * @param seasons when each kind of event comes
 * @param seed what the times follow from
 */
record Calendar(FloodSeasons seasons, long seed) implements Placing {
    private static final Comparator<Years.Event> HIGHEST_FIRST = (a, b) -> Double.compare(b.height(), a.height());

    @Override
    public void place(long year, int size, List<Years.Event> events, Consumer<Years.Occurrence> placed) {
        RandomGenerator random = Randomness.DATES.stream(seed, year);
        List<Years.Event> ranked = new ArrayList<>(events);
        ranked.sort(HIGHEST_FIRST);
        Years.Occurrence[] slots = new Years.Occurrence[size];
        // About a day at each end of a slot stays empty, so that two events do not share a date.
        double border = Math.min(0.5, size / seasons.openDays());
        for (Years.Event event : ranked) {
            double wanted = size * seasons.time(event.x(), random);
            int slot = nearestFree(slots, wanted);
            double time = (slot + border + (1 - 2 * border) * (wanted - (int) wanted)) / size;
            slots[slot] = new Years.Occurrence(year, slot + 1, seasons.day(time), event);
        }
        for (Years.Occurrence occurrence : slots) {
            if (occurrence != null) {
                placed.accept(occurrence);
            }
        }
    }

    /** Tries the wanted slot, and then those on either side by turns. December's neighbour is January. */
    private static int nearestFree(Years.Occurrence[] slots, double wanted) {
        int slot = Math.min(slots.length - 1, (int) wanted);
        int direction = wanted - slot < 0.5 ? -1 : 1;
        for (int step = 1; slots[slot] != null; step++) {
            slot += direction * step;
            slot += slot < 0 ? slots.length : slot >= slots.length ? -slots.length : 0;
            direction = -direction;
        }
        return slot;
    }
}
