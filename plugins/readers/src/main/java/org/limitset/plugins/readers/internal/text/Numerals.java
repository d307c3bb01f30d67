package org.limitset.plugins.readers.internal.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shapes of written numbers, before the decimal mark is known. */
public final class Numerals {
    private static final Pattern NUMBER =
            Pattern.compile("([-+−–]?)(?:(\\d*+)|([1-9]\\d{0,2}([.,'’ \\u00a0\\u202f\\u2009])\\d{3}(?:\\4\\d{3}){0,6}))"
                    + "(?:(?!\\4)([.,])(\\d*+))?([eE][-+]?\\d{1,3})?");

    private Numerals() {}

    /** Whether a text is a number with either decimal mark. */
    public static boolean isNumber(String text) {
        int marks = 0;
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += DateParts.isDigit(text.charAt(i)) ? 1 : 0;
            marks += text.charAt(i) == '.' ? 1 : 0;
        }
        return digits > 0 && ((marks <= 1 && digits + marks == text.length()) || parts(text) != null);
    }

    public static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    public static boolean isWhole(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> DateParts.isDigit((char) c));
    }

    /** Returns the sign, plain digits, grouped digits, group mark, decimal mark, decimals and exponent, or null. */
    public static @Nullable Matcher parts(String text) {
        Matcher number = NUMBER.matcher(text);
        boolean hasDigits = number.matches()
                && (!"".equals(number.group(2))
                        || !Objects.toString(number.group(6), "").isEmpty());
        return hasDigits ? number : null;
    }
}
