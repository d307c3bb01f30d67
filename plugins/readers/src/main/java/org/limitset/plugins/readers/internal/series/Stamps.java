package org.limitset.plugins.readers.internal.series;

import java.util.Arrays;
import org.limitset.plugins.readers.internal.text.DateParts;

/**
 * The times of some flows, and the lines that they are on. The stations of a wide table share one such list, each using
 * as much of its start as it has flows, so that a flow takes no more memory than its value.
 */
final class Stamps {
    private int[] minutes = new int[16];
    private int[] lines = new int[16];
    private int size;

    /** How many of the first times are each at least a day after the one before. */
    private int daily;

    /** Returns a list that has this one's start and then the given time: this one if it can, or else a copy. */
    Stamps with(int position, int minute, int line) {
        if (position < size && minutes[position] == minute && lines[position] == line) {
            return this;
        }
        Stamps stamps = position == size ? this : start(position);
        stamps.add(minute, line);
        return stamps;
    }

    int minute(int position) {
        return minutes[position];
    }

    int line(int position) {
        return lines[position];
    }

    int day(int position) {
        return Math.floorDiv(minutes[position], DateParts.MINUTES_PER_DAY);
    }

    /** Whether so many of the first times are in order, with no two in a day. */
    boolean areOneADay(int count) {
        return count <= daily;
    }

    private Stamps start(int count) {
        Stamps copy = new Stamps();
        for (int i = 0; i < count; i++) {
            copy.add(minutes[i], lines[i]);
        }
        return copy;
    }

    private void add(int minute, int line) {
        if (size == minutes.length) {
            minutes = Arrays.copyOf(minutes, size + size / 2);
            lines = Arrays.copyOf(lines, minutes.length);
        }
        if (daily == size && (size == 0 || minute - minutes[size - 1] >= DateParts.MINUTES_PER_DAY)) {
            daily++;
        }
        minutes[size] = minute;
        lines[size++] = line;
    }
}
