package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** JSON arrays with no more digits than a plot can show, and null where a number is undefined. */
final class PlotNumbers {
    private static final int DIGITS = 4;

    private PlotNumbers() {}

    static JsonNode of(double... values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (double value : values) {
            array.add(Double.isFinite(value) ? text(value) : "null");
        }
        return new POJONode(new RawValue(array.toString()));
    }

    private static String text(double value) {
        if (Math.abs(value) < 1e-300) {
            return "0";
        }
        int decimals = Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        if (Math.abs(value) > 1e15) {
            return Double.toString(value);
        }
        long digits = Math.round(value * Math.pow(10, decimals));
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, decimals).toString();
    }
}
