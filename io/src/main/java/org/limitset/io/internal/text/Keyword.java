package org.limitset.io.internal.text;

import java.util.Locale;

/** How study files and outputs spell the constants of an enum. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
