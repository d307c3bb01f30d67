package org.limitset.api.internal;

import org.limitset.api.InputException;

/** The cause of an error about a sound file that holds something else. Among several files, such a one is left out. */
public final class NotFlows extends Exception {
    private static final long serialVersionUID = 1;

    private NotFlows(String reason) {
        super(reason);
    }

    /**
     * Returns the error for a file of other things than flows.
     *
     * @param content what it holds, such as "water levels ('Wasserstand')"
     */
    public static InputException error(String content, String remedy) {
        String reason = "it holds " + content + ", not flows";
        return new InputException(reason + "; " + remedy, new NotFlows(reason));
    }
}
