package org.limitset.api.internal;

import org.limitset.api.InputException;

/** The cause of an error about a sound file that holds something else. Among several files, such a one is left out. */
public final class NotFlows extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean peaks;

    private NotFlows(String reason, boolean peaks) {
        super(reason);
        this.peaks = peaks;
    }

    /** Returns the error for a file of peaks that was given as daily flows, with what shows it to be one. */
    public static InputException peaks(String evidence) {
        String message = "it holds flood peaks, not daily flows (" + evidence + "); list it under data.peaks";
        return new InputException(message, new NotFlows(message, true));
    }

    /** Whether the file can be read as peaks. */
    public boolean holdsPeaks() {
        return peaks;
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
        return new InputException(reason + "; " + remedy, new NotFlows(reason, false));
    }
}
