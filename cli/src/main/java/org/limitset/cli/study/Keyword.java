package org.limitset.cli.study;

import java.util.Locale;

/** How study files and outputs spell the constants of an enum. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
