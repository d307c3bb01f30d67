package org.limitset.engine.internal.network.edges;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A pair's events, counted in a table of {@link Bins}. Most entries are empty, so only the others are kept. */
final class Counts {
    private final int[] entries;
    private final double[] counts;

    Counts(double[] table) {
        int[] filled = new int[table.length];
        int size = 0;
        for (int e = 0; e < table.length; e++) {
            filled[size] = e;
            size += table[e] > 0 ? 1 : 0;
        }
        entries = Arrays.copyOf(filled, size);
        counts = new double[size];
        Arrays.setAll(counts, k -> table[entries[k]]);
    }

    /** Returns the sum over the events of a value for each entry. An empty array stands for zeros. */
    double sum(double[] values) {
        // Two sums keep the processor from waiting for one.
        double even = 0;
        double odd = 0;
        int size = values.length == 0 ? 0 : entries.length;
        for (int k = 1; k < size; k += 2) {
            even += counts[k - 1] * values[entries[k - 1]];
            odd += counts[k] * values[entries[k]];
        }
        return even + odd + (size % 2 == 0 ? 0 : counts[size - 1] * values[entries[size - 1]]);
    }

    /** Returns the mean over the events of a function of the entry. */
    double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int k = 0; k < entries.length; k++) {
            sum += counts[k] * value.applyAsDouble(entries[k]);
        }
        return sum / total();
    }

    double total() {
        return Arrays.stream(counts).sum();
    }
}
