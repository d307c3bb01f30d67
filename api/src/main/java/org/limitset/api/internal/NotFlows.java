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
        return because("it holds " + content + ", not flows", remedy);
    }

    /** Returns the error for a file that holds no daily flows, for a reason given in full. */
    public static InputException because(String reason, String remedy) {
        return new InputException(reason + "; " + remedy, new NotFlows(reason));
    }
}
