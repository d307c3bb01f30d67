package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;

/** JSON arrays with no more digits than a plot can show, and null where a number is undefined. */
final class PlotNumbers {

    /** The least number with four digits. */
    private static final double ENOUGH = 1000;

    private static final int MOST_DECIMALS = 6;

    private PlotNumbers() {}

    static JsonNode of(double... values) {
        StringBuilder array = new StringBuilder(2 + 6 * values.length).append('[');
        for (double value : values) {
            append(array.length() > 1 ? array.append(',') : array, value);
        }
        return new POJONode(new RawValue(array.append(']').toString()));
    }

    private static void append(StringBuilder text, double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || size < 1e-300 || size > 1e15) {
            text.append(!Double.isFinite(value) ? "null" : size > 1 ? Double.toString(value) : "0");
            return;
        }
        int decimals = 0;
        for (; size < ENOUGH; size *= 10) {
            decimals++;
        }
        long digits = Math.round(size);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        int start = text.append(value < 0 ? "-" : "").length();
        text.append(digits);
        if (decimals > MOST_DECIMALS) {
            text.append("e-").append(decimals);
        } else if (decimals > 0) {
            while (text.length() - start <= decimals) {
                text.insert(start, '0');
            }
            text.insert(text.length() - decimals, '.');
        }
    }
}
