package org.limitset.engine.internal.distribution;

import java.util.Locale;

/** Words for the reasons to doubt an answer, each of which completes "query 'name' …". */
public final class Doubt {
    private Doubt() {}

    /** Says how one probability compares with another, as in "12 times smaller". */
    public static String comparison(double probability, double other) {
        return probability < other
                ? factor(other / probability) + " times smaller"
                : factor(probability / other) + " times larger";
    }

    public static String factor(double factor) {
        return factor > 1e6 ? "over a million" : Long.toString(Math.round(factor));
    }

    public static String say(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
