package org.limitset.api;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The user's input cannot be used. The message names the cause and the remedy, and is shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int NAMES_SHOWN = 15;

    /** Creates the error from a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the error from a message for the user, and what led to it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the error for a name that is not known, suggesting the nearest one that is.
     *
     * @param kind what was being named, such as "station"
     */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        String message = "unknown " + kind + " '" + name + "'";
        if (known.isEmpty()) {
            return new InputException(message + "; there are none");
        }
        String nearest = Collections.min(known, Comparator.comparingInt(other -> distance(name, other)));
        boolean close = distance(name, nearest) <= Math.max(2, name.length() / 2);
        String listed = known.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return new InputException(message + (close ? "; did you mean '" + nearest + "'?" : ".") + " Known: " + listed
                + (known.size() > NAMES_SHOWN ? " and " + (known.size() - NAMES_SHOWN) + " more" : ""));
    }

    /** Returns this error with the place where it arose, such as a file or a key, put in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** Levenshtein distance, ignoring letter case. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
