package org.limitset.plugins.readers.internal.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Headings as plain words, so that {@code stationNo}, {@code STATION_NO} and {@code Station No.} are one. */
final class Words {
    /** No heading that a vocabulary knows is longer, so no pattern runs on a longer text. */
    static final int LONGEST = 200;

    private Words() {}

    /** Returns a text in lower case without accents, with single spaces for whatever is between its words. */
    static String of(String text) {
        StringBuilder words = new StringBuilder();
        char previous = ' ';
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean inWord = Character.isLetterOrDigit(c);
            boolean hump = Character.isUpperCase(c) && Character.isLowerCase(previous);
            if (inWord && !words.isEmpty() && (hump || !Character.isLetterOrDigit(previous))) {
                words.append(' ');
            }
            if (inWord) {
                words.append(Character.toLowerCase(c));
            }
            previous = c;
        }
        return words.toString();
    }

    /** Returns the words of a text that are in brackets, or those that are not. */
    static String of(String text, boolean bracketed) {
        StringBuilder part = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
            part.append(depth > 0 == bracketed ? c : ' ');
        }
        return of(part.toString());
    }

    /** Compiles a pattern of words, which may have accents and run over several lines. */
    static Pattern pattern(String words) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(words, Normalizer.Form.NFKD)
                .chars()
                .filter(c -> c != '\n' && Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(plain::appendCodePoint);
        return Pattern.compile(plain.toString());
    }
}
