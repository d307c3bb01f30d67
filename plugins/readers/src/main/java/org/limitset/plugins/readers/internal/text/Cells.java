package org.limitset.plugins.readers.internal.text;

import java.util.AbstractList;
import java.util.RandomAccess;

/** The cells of a line in one array of characters, from which numbers are read without making a string of each. */
public final class Cells extends AbstractList<String> implements RandomAccess {
    private final char[] text;

    /** Where each cell starts, and then where the last ends. */
    private final int[] starts;

    Cells(char[] text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    /** Returns the array itself, which must not be changed. */
    public char[] text() {
        return text;
    }

    public int start(int cell) {
        return starts[cell];
    }

    @Override
    public String get(int cell) {
        return starts[cell + 1] == starts[cell] ? "" : new String(text, starts[cell], starts[cell + 1] - starts[cell]);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }
}
